package decomp

import (
	"context"
	"math/big"
	"slices"

	"ffrepl/algebra"
	"ffrepl/decomp/internal/bysize"
	"ffrepl/decomp/internal/integer"
	"ffrepl/decomp/internal/parallel"
	"ffrepl/decomp/internal/primefield"
)

func tunedLU[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T], opts Options[T]) (f LU[T], ok bool) {
	kind, order := d.Kind(), min(A.Rows, A.Cols)
	bySize := len(opts.Positions) == 0 && (opts.Strategy == Smallest || opts.Strategy == Largest)
	var eliminate func(integer.Matrix) integer.Factors
	how := byRow
	switch {
	case opts.Observe != nil || !tuning(ctx, order, minEliminationOrder):
		return f, false
	case opts.isFirst() && isWordField(kind):
		eliminate = func(A integer.Matrix) integer.Factors { return primefield.LU(ctx, kind.Modulus, A) }
	case opts.isFirst() && kind.Modulus == nil:
		if f, ok := interpolatedLU(ctx, d, A); ok {
			return f, true
		}
		eliminate = func(A integer.Matrix) integer.Factors { return integer.LU(ctx, A) }
	case bySize && kind.IsRational() && tuning(ctx, order, minSizePivotOrder):
		how = uniformly // which keeps the order of the sizes
		eliminate = func(A integer.Matrix) integer.Factors { return bysize.LU(ctx, A, opts.Strategy == Largest) }
	default:
		return f, false
	}
	ok = withMinors(ctx, d, A, how, factoring, func(e encoding[T]) { f = scaledBack(e, A, eliminate(e.Matrix), e.decodeMatrix) })
	return f, ok
}

// maxInterpolatedDegree bounds the minors for interpolation, whose tables grow
// with its square. Past it, Kronecker's substitution takes over.
const maxInterpolatedDegree = 1000

// interpolatedLU takes the first pivots over Z[x] or Q[x].
func interpolatedLU[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T]) (f LU[T], ok bool) {
	if len(d.Kind().Vars) == 0 {
		return f, false
	}
	e, ok := encode(ctx, d, A, byRow)
	if !ok {
		return f, false
	}
	degree := 0
	for _, terms := range e.polynomials {
		degree = max(degree, algebra.Form{Num: terms}.Degree())
	}
	ok = degree*min(A.Rows, A.Cols) <= maxInterpolatedDegree && withinSupply(func() {
		coefficients := algebra.Zeros(algebra.Integers{}, (degree+1)*A.Rows, A.Cols)
		for at, terms := range e.polynomials {
			for _, t := range terms {
				coefficients.Entries[t.Degree()*len(A.Entries)+at] = t.Re
			}
		}
		whole := integer.PolynomialLU(ctx, d, coefficients, e.Matrix, e.polynomial)
		f = scaledBack(e, A, whole, e.divide)
	})
	return f, ok
}

// scaledBack undoes the scaling of the rows. finish turns a factor into one over
// the domain, given the denominator of each entry.
func scaledBack[S, T algebra.Element](e encoding[T], A algebra.Matrix[T], whole integer.FactorsOf[S],
	finish func(algebra.Matrix[S], denominators) algebra.Matrix[T]) LU[T] {
	leading := e.leadingScales(whole.RowOrder)
	U := finish(whole.U, func(k, _ int) *big.Int { return leading[k+1] })
	L := finish(whole.L, func(i, k int) *big.Int { return new(big.Int).Mul(leading[k], e.scales[whole.RowOrder[i]]) })
	pivots, D := append([]T{e.d.One()}, U.Diag()...), make([]T, U.Rows)
	parallel.For(e.ctx, len(D), func(k int) { D[k] = e.d.Mul(pivots[k], pivots[k+1]) })
	return LU[T]{A: A, Permutations: Permutations{whole.RowOrder, whole.ColOrder}, L: L, D: D, U: U}
}

// tunedOrthogonalisation returns the non-zero rows of the eliminated (AᵀA | Aᵀ),
// and their pivot columns. With real entries a row whose diagonal entry vanishes
// is zero altogether, so taking the first pivots comes to not pivoting.
func tunedOrthogonalisation[T algebra.Element](ctx context.Context, d algebra.Domain[T], augmented algebra.Matrix[T]) (rows algebra.Matrix[T], independent []int, ok bool) {
	if !tuning(ctx, min(augmented.Rows, augmented.Cols-augmented.Rows), minEliminationOrder) || d.Kind().Modulus != nil {
		return rows, nil, false
	}
	ok = withMinors(ctx, d, augmented, byRow, factoring, func(e encoding[T]) {
		eliminate := integer.SymmetricLU
		if e.scales != nil {
			eliminate = integer.LU // scaling the rows has spoilt the symmetry
		}
		whole := eliminate(ctx, e.Matrix)
		leading := e.leadingScales(whole.RowOrder)
		rows = e.decodeMatrix(whole.U.SelectCols(inverseOrder(whole.ColOrder)), func(k, _ int) *big.Int { return leading[k+1] })
		independent = slices.Clip(whole.ColOrder[:rows.Rows])
	})
	return rows, independent, ok
}

// tunedCheck multiplies back an unreduced decomposition over Z whose shape and
// diagonals are known to be right.
func tunedCheck[T algebra.Element](ctx context.Context, d algebra.Domain[T], f LU[T]) (ok, decided bool) {
	if !tuning(ctx, f.Rank(), minEliminationOrder) || !d.Kind().IsIntegers() || f.Unreduced != nil {
		return false, false
	}
	decided = withinSupply(func() {
		ok = integer.MultipliesBack(ctx, asIntegers(permuted(f.A, f.Permutations)), asIntegers(f.L), asIntegers(f.U))
	})
	return ok, decided
}
