package bysize

import (
	"context"
	"math"
	"math/big"
	"slices"

	"ffrepl/algebra"
	"ffrepl/decomp/internal/integer"
	"ffrepl/decomp/internal/parallel"
)

// double is a number of about 106 bits, held as a sum. Small pivots are so
// unstable that a float64 has no correct bit left after a hundred steps.
type double struct{ high, low float64 }

// noise is the relative difference below which two numbers are taken to be equal.
const noise = 0x1p-45

func (x double) over(y double) double {
	q := x.high / y.high
	return double{q, (math.FMA(-q, y.high, x.high) + x.low - q*y.low) / y.high}
}

// newDouble returns x/2^scale.
func newDouble(x *big.Int, scale int) double {
	const half = 52
	if x.BitLen() <= half && scale == 0 {
		return double{float64(x.Int64()), 0}
	}
	shift := max(0, x.BitLen()-2*half)
	top := new(big.Int).Rsh(x, uint(shift))
	high, low := new(big.Int).Rsh(top, half), top.And(top, big.NewInt(1<<half-1))
	a, b := math.Ldexp(float64(high.Int64()), shift+half-scale), math.Ldexp(float64(low.Int64()), shift-scale)
	return double{a + b, b - (a + b - a)}
}

// scaleOf returns the power of two to take out of A, to bring it within a float64's range.
func scaleOf(A integer.Matrix) int { return max(0, integer.LongestEntry(A)-100) }

// candidate is the best entry seen so far. Its cost is its size, negated when the
// largest is wanted.
type candidate struct {
	place
	cost float64
}

func (c *candidate) offer(other candidate) {
	tied := math.Abs(other.cost-c.cost) < noise*math.Abs(other.cost)
	if tied && other.before(c.place) || !tied && other.cost < c.cost {
		*c = other
	}
}

// limit returns the cost above which an entry is neither better nor tied.
func (c candidate) limit() float64 { return c.cost + noise*math.Abs(c.cost) }

// prediction is Gaussian elimination in floating point.
type prediction struct {
	entries [][]double
	sign    float64 // turns a size into a cost
}

// maxCancellation is how many bits a pivot may have lost, beside the entry that it
// began as, with enough left to tell it from its rivals.
const maxCancellation = 72

// predict returns the likely pivots, or false if it runs out of precision or range.
func predict(ctx context.Context, A integer.Matrix, largest bool) (order, bool) {
	p, scale := prediction{make([][]double, A.Rows), 1}, scaleOf(A)
	if largest {
		p.sign = -1
	}
	o := order{rows: integer.Indices(A.Rows), cols: integer.Indices(A.Cols)}
	if scale > 0 && slices.ContainsFunc(A.Entries, func(x *big.Int) bool { return x.Sign() != 0 && scale-x.BitLen() > maxExponent }) {
		return o, false
	}
	best := p.sweep(ctx, 0, A.Cols, func(i int) {
		p.entries[i] = make([]double, A.Cols)
		for j, x := range A.Row(i) {
			p.entries[i][j] = newDouble(x, scale)
		}
	})
	for k := 0; !math.IsInf(best.cost, 0); k++ {
		algebra.Progress(ctx, "choosing pivots", k, min(A.Rows, A.Cols))
		at := best.place
		o.pivots = append(o.pivots, at)
		o.rows[k], o.rows[at.row] = o.rows[at.row], o.rows[k]
		o.cols[k], o.cols[at.col] = o.cols[at.col], o.cols[k]
		if _, exponent := math.Frexp(best.cost); A.At(o.rows[k], o.cols[k]).BitLen()-scale-exponent > maxCancellation {
			return o, false
		}
		pivotRow := p.entries[at.row]
		p.entries[at.row], p.entries[k] = p.entries[k], nil
		pivotRow[k], pivotRow[at.col] = pivotRow[at.col], pivotRow[k]
		best = p.sweep(ctx, k+1, A.Cols, func(i int) {
			row := p.entries[i]
			if row[k], row[at.col] = row[at.col], row[k]; row[k].high != 0 {
				subtractMultiple(row[k+1:], row[k].over(pivotRow[k]), pivotRow[k+1:])
			}
		})
	}
	return o, true
}

// subtractMultiple takes what cancels down to noise for zero.
func subtractMultiple(row []double, factor double, source []double) {
	for j, y := range source[:len(row)] {
		x, product := row[j], float64(factor.high*y.high)
		rest := math.FMA(factor.high, y.high, -product) + factor.high*y.low + factor.low*y.high
		high := x.high - product
		taken := x.high - high
		low := x.high - (high + taken) + (taken - product) + (x.low - rest) // with what high lost in rounding
		if sum := high + low; sum*sum < noise*noise*x.high*x.high {
			row[j] = double{}
		} else {
			row[j] = double{sum, low - (sum - high)}
		}
	}
}

// sweep updates the rows from k on, and returns their best entry from column k on.
func (p prediction) sweep(ctx context.Context, k, cols int, update func(i int)) candidate {
	const entriesPerTask = 4096
	none, size := candidate{cost: math.Inf(1)}, entriesPerTask/(cols-k+1)+1
	found := make([]candidate, (len(p.entries)-k+size-1)/size)
	parallel.Chunks(ctx, len(p.entries)-k, size, func(from, to int) {
		best, limit := none, none.cost
		for i := k + from; i < k+to; i++ {
			update(i)
			for j, x := range p.entries[i][k:] {
				if cost := p.sign * math.Abs(x.high); cost <= limit && cost != 0 {
					best.offer(candidate{place{i, k + j}, cost})
					limit = best.limit()
				}
			}
		}
		found[from/size] = best
	})
	best := none
	for _, c := range found {
		best.offer(c)
	}
	return best
}
