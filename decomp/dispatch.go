package decomp

import (
	"context"
	"errors"
	"math/big"
	"sync"

	"ffrepl/algebra"
	"ffrepl/decomp/internal/integer"
	"ffrepl/decomp/internal/modular"
	"ffrepl/decomp/internal/primefield"
)

// Each function named tuned… stands in for a generic algorithm, and reports false
// when the domain or the size is better left to that. All work on integers: see
// [encoding] for how fractions and polynomials get there and back.

// The orders from which the tuned algorithms win on short entries, by
// "go run ./scripts/bench -kernel avx2 small".
const (
	minEliminationOrder = 6
	minSizePivotOrder   = 9
	minCharPolyOrder    = 5
	minProductOrder     = 4
)

// tuning reports whether to use a tuned algorithm on an input of the given order.
func tuning(ctx context.Context, order, least int) bool {
	switch kernelOf(ctx) {
	case Auto:
		return order >= least
	case Generic:
		return false
	}
	return order > 0
}

// saving says how much of the generic code's work remaindering spares a job.
type saving struct {
	// gain multiplies the order, for a job that gains more than factoring does.
	gain float64
	// settledAt, unless zero, is a rank with which one prime finishes the job.
	settledAt int
}

// The gains, and the lengths below, are fitted to the same measurements.
var (
	factoring = saving{gain: 1}
	oneMinor  = saving{gain: 1.3}
	inverting = saving{gain: 1.7}
)

// longForItsOrder reports whether A has so few and such long entries that the
// generic code, with its subquadratic products, is faster than remaindering.
func longForItsOrder[T algebra.Element](e encoding[T], s saving) bool {
	order := s.gain * float64(min(e.Rows, e.Cols))
	if order >= 64 || kernelOf(e.ctx) != Auto || len(e.kind.Vars) > 0 {
		return false
	}
	longest := order * order * order * order / 5 // in bits
	if order <= 11 {
		longest = 8 * order
	}
	return float64(integer.LongestEntry(e.Matrix)) > longest && (s.settledAt == 0 || integer.LikelyRank(e.ctx, e.Matrix) < s.settledAt)
}

// withinSupply runs f, and reports false if its numbers are too long for the
// supply of primes.
func withinSupply(f func()) bool {
	var err error
	func() {
		defer algebra.Catch(&err)
		f()
	}()
	if err != nil && !errors.Is(err, modular.ErrPrimesExhausted) {
		algebra.Abort(err)
	}
	return err == nil
}

// withMinors runs f on an encoding of A from which every minor can be decoded,
// and reports whether that was possible.
func withMinors[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T], how scaling, s saving, f func(encoding[T])) bool {
	e, ok := encode(ctx, d, A, how)
	return ok && !longForItsOrder(e, s) && withinSupply(func() {
		e.pack(func() float64 { return integer.MinorBits(e.Matrix) })
		f(e)
	})
}

func isWordField(kind algebra.Kind) bool {
	return kind.Modulus != nil && len(kind.Vars) == 0 && primefield.Fits(kind.Modulus)
}

func tunedRank[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T]) (r int, ok bool) {
	kind := d.Kind()
	if !tuning(ctx, min(A.Rows, A.Cols), minEliminationOrder) || kind.Modulus != nil && !isWordField(kind) {
		return 0, false
	}
	ok = withMinors(ctx, d, A, byRow, saving{oneMinor.gain, min(A.Rows, A.Cols)}, func(e encoding[T]) {
		if isWordField(kind) {
			r = primefield.Rank(ctx, kind.Modulus, e.Matrix)
		} else {
			r = integer.Rank(ctx, e.Matrix)
		}
	})
	return r, ok
}

func tunedDet[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T]) (value T, ok bool) {
	if !tuning(ctx, A.Rows, minEliminationOrder) {
		return value, false
	}
	ok = withMinors(ctx, d, A, byRow, oneMinor, func(e encoding[T]) {
		if isWordField(e.kind) {
			value = d.FromInt(primefield.Det(ctx, e.kind.Modulus, e.Matrix))
		} else {
			all := func(_, _ int) *big.Int { return e.leadingScales(naturalOrder(A.Rows))[A.Rows] }
			value = e.decodeMatrix(asColumn([]*big.Int{integer.Det(ctx, e.Matrix)}), all).At(0, 0)
		}
	})
	return value, ok
}

func tunedAdjugate[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T]) (adj algebra.Matrix[T], ok bool) {
	if !tuning(ctx, A.Rows, minEliminationOrder) || isWordField(d.Kind()) {
		return adj, false
	}
	ok = withMinors(ctx, d, A, byRow, inverting, func(e encoding[T]) {
		whole, _ := integer.Adjugate(ctx, e.Matrix)
		all := e.leadingScales(naturalOrder(A.Rows))[A.Rows]
		adj = e.decodeMatrix(whole, func(_, j int) *big.Int { return new(big.Int).Quo(all, e.scales[j]) })
	})
	return adj, ok
}

// tunedGaussJordan takes the first pivots.
func tunedGaussJordan[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T], unknowns int) (form Echelon[T], ok bool) {
	kind := d.Kind()
	if !tuning(ctx, min(A.Rows, unknowns), minEliminationOrder) || kind.Modulus != nil && !isWordField(kind) {
		return form, false
	}
	ok = withMinors(ctx, d, A, byRow, saving{inverting.gain, A.Cols}, func(e encoding[T]) {
		var reduced integer.Echelon
		switch {
		case kind.Modulus != nil:
			reduced = primefield.Reduce(ctx, kind.Modulus, e.Matrix)
		case len(kind.Vars) > 0:
			reduced = integer.ReduceToMinors(ctx, e.Matrix) // only minors are sure to decode
		default:
			reduced = integer.Reduce(ctx, e.Matrix)
		}
		X := e.decodeMatrix(reduced.X, nil)
		form.Num, form.Den, form.Pivots = algebra.Zeros(d, A.Rows, A.Cols), e.decode(reduced.Den), []int{}
		for i, pivot := range reduced.Cols {
			form.Num.Set(i, pivot, form.Den)
			for k, j := range reduced.Free {
				form.Num.Set(i, j, X.At(i, k))
			}
			if pivot < unknowns {
				form.Pivots = append(form.Pivots, pivot)
			}
		}
	})
	return form, ok
}

func tunedCharPoly[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T]) (coefficients []T, ok bool) {
	if !tuning(ctx, A.Rows, minCharPolyOrder) {
		return nil, false
	}
	e, ok := encode(ctx, d, A, uniformly)
	ok = ok && !longForItsOrder(e, factoring) && withinSupply(func() {
		e.pack(func() float64 { return integer.CharPolyBits(e.Matrix) })
		var whole []*big.Int
		if kind := d.Kind(); kind.Modulus != nil && len(kind.Vars) == 0 {
			whole = primefield.CharPoly(ctx, kind.Modulus, e.Matrix)
		} else {
			whole = integer.CharPoly(ctx, e.Matrix)
		}
		powers := e.leadingScales(naturalOrder(A.Rows))
		coefficients = e.decodeMatrix(asColumn(whole), func(k, _ int) *big.Int { return powers[A.Rows-k] }).Entries
	})
	return coefficients, ok
}

func tunedProduct[T algebra.Element](ctx context.Context, d algebra.Domain[T], A, B algebra.Matrix[T]) (product algebra.Matrix[T], ok bool) {
	kind := d.Kind()
	if !tuning(ctx, min(A.Cols, (A.Rows*B.Cols+3)/4), minProductOrder) {
		return product, false
	}
	// Encoding costs as much as a few products for each entry.
	if kernelOf(ctx) == Auto && !kind.IsIntegersOrResidues() && countProducts(d, A, B) < 2*(len(A.Entries)+len(B.Entries)+A.Rows*B.Cols) {
		return product, false
	}
	left, ok := encode(ctx, d, A, byRow)
	if !ok {
		return product, false
	}
	right, ok := encode(ctx, d, B, byColumn)
	ok = ok && withinSupply(func() {
		size := sync.OnceValue(func() float64 { return float64(integer.ProductBits(left.Matrix, right.Matrix)) })
		left.pack(size)
		right.pack(size)
		product = left.decodeMatrix(integer.Product(ctx, left.Matrix, right.Matrix), func(i, j int) *big.Int {
			return new(big.Int).Mul(left.scales[i], right.scales[j])
		})
	})
	return product, ok
}

// countProducts returns how many products of non-zero entries there are in A·B.
func countProducts[T algebra.Element](d algebra.Domain[T], A, B algebra.Matrix[T]) int {
	nonZero := func(values []T) (count int) {
		for _, v := range values {
			if !d.IsZero(v) {
				count++
			}
		}
		return count
	}
	products := 0
	for k := range A.Cols {
		products += nonZero(A.Col(k)) * nonZero(B.Row(k))
	}
	return products
}
