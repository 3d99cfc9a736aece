package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The predicates of VCMPPD.
const (
	equal       = 0
	lessThan    = 1
	lessOrEqual = 2
	notEqual    = 4
)

// binary returns a fresh register with x op y.
func (s isa) binary(op func(y, x, out Op), x, y Op) reg.VecVirtual {
	out := s.alloc()
	op(y, x, out)
	return out
}

func (s isa) add(x, y Op) reg.VecVirtual {
	return s.binary(func(y, x, out Op) { VADDPD(y, x, out) }, x, y)
}

func (s isa) sub(x, y Op) reg.VecVirtual {
	return s.binary(func(y, x, out Op) { VSUBPD(y, x, out) }, x, y)
}

func (s isa) mul(x, y Op) reg.VecVirtual {
	return s.binary(func(y, x, out Op) { VMULPD(y, x, out) }, x, y)
}

// without returns x less the bits of mask.
func (s isa) without(x, mask Op) reg.VecVirtual {
	return s.binary(func(x, mask, out Op) { VANDNPD(x, mask, out) }, mask, x)
}

func (s isa) compare(x Op, predicate uint8, y Op) reg.VecVirtual {
	return s.binary(func(y, x, out Op) { VCMPPD(U8(predicate), y, x, out) }, x, y)
}

func (s isa) fetch(m Mem) reg.VecVirtual {
	v := s.alloc()
	VMOVUPD(m, v)
	return v
}

// signBits returns a register with only the top bit of each lane set.
func (s isa) signBits() reg.VecVirtual {
	v := s.zeros(1)[0]
	VPCMPEQQ(v, v, v)
	VPSLLQ(U8(63), v, v)
	return v
}

// commonIndex returns an index that starts at 0, and a way to address a parameter's element there.
func commonIndex() (index reg.Register, array func(parameter string) Mem) {
	index = GP64()
	XORQ(index, index)
	return index, func(parameter string) Mem { return Mem{Base: load(parameter), Index: index, Scale: 8} }
}

// subtractDoubles emits the loop of subtractDoublesPortable. Each lane of least
// starts at infinity, and ends with its own minimum.
func (s isa) subtractDoubles() {
	TEXT("subtractDoubles"+s.name, NOSPLIT,
		"func(xHigh, xLow, yHigh, yLow *float64, count int, high, low, noiseSquared, sign float64, least *[4]float64)")
	Pragma("noescape")
	index, array := commonIndex()
	xHighs, xLows, yHighs, yLows, result := array("xHigh"), array("xLow"), array("yHigh"), array("yLow"), Mem{Base: load("least")}
	factorHigh, factorLow, noise, sign := s.broadcast("high"), s.broadcast("low"), s.broadcast("noiseSquared"), s.broadcast("sign")
	least, signBits, zero := s.fetch(result), s.signBits(), s.zeros(1)[0]
	consume("lanes", load("count"), s.lanes, func() {
		x, y := s.fetch(xHighs), s.fetch(yHighs)
		product, rest := s.mul(factorHigh, y), s.alloc()
		VMOVAPD(product, rest)
		VFMSUB231PD(factorHigh, y, rest)
		VFMADD231PD(yLows, factorHigh, rest)
		VFMADD231PD(y, factorLow, rest)
		high := s.sub(x, product)
		taken := s.sub(x, high)
		low := s.add(s.add(s.sub(x, s.add(high, taken)), s.sub(taken, product)), s.sub(s.fetch(xLows), rest))
		sum := s.add(high, low)
		cancelled := s.compare(s.mul(sum, sum), lessThan, s.mul(noise, s.mul(x, x)))
		VMOVUPD(s.without(s.sub(low, s.sub(sum, high)), cancelled), xLows)
		sum = s.without(sum, cancelled)
		VMOVUPD(sum, xHighs)

		// A zero becomes a NaN, for which VMINPD returns its other operand.
		cost := s.mul(sign, s.without(sum, signBits))
		VORPD(s.compare(sum, equal, zero), cost, cost)
		VMINPD(least, cost, least)
		ADDQ(U8(s.lanes), index)
	})
	VMOVUPD(least, result)
	VZEROUPPER()
	RET()
}

// subtractWhileClear emits the loop of subtractWhileClearPortable. It stops before
// a register's worth of entries of which one is not clear.
func (s isa) subtractWhileClear() {
	TEXT("subtractWhileClear"+s.name, NOSPLIT,
		"func(values, weights, y *float64, count int, factor, sign, tolerance, limit float64) int")
	Pragma("noescape")
	index, array := commonIndex()
	values, weights, y := array("values"), array("weights"), array("y")
	factor, sign, tolerance, limit := s.broadcast("factor"), s.broadcast("sign"), s.broadcast("tolerance"), s.broadcast("limit")
	signBits, zero := s.signBits(), s.zeros(1)[0]
	consume("lanes", load("count"), s.lanes, func() {
		value, weight := s.fetch(values), s.fetch(weights)
		cost := s.sub(s.mul(sign, s.without(value, signBits)), s.mul(tolerance, weight))
		VTESTPD(s.compare(cost, lessOrEqual, limit), s.compare(weight, notEqual, zero))
		JNZ(LabelRef("lanesDone"))
		term := s.mul(factor, y)
		VMOVUPD(s.sub(value, term), values)
		VMOVUPD(s.add(weight, s.without(term, signBits)), weights)
		ADDQ(U8(s.lanes), index)
	})
	Store(index, ReturnIndex(0))
	VZEROUPPER()
	RET()
}
