package decomp

import (
	"context"
	"math/big"

	"ffrepl/algebra"
	"ffrepl/decomp/internal/integer"
	"ffrepl/decomp/internal/lattice"
)

// bigOf returns an element of Z as what it is.
func bigOf[T algebra.Element](a T) *big.Int { return algebra.Element(a).(*big.Int) }

// elementOf is the inverse of bigOf.
func elementOf[T algebra.Element](n *big.Int) T { return algebra.Element(n).(T) }

// regularPartByPrimes finds the part without an LU decomposition, if A is over Z.
func regularPartByPrimes[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T]) (part regularPart[T], ok bool) {
	if !d.Kind().IsIntegers() || !tuning(ctx, min(A.Rows, A.Cols), minEliminationOrder) {
		return part, false
	}
	whole := asIntegers(A)
	var e integer.Echelon
	if !withinSupply(func() { e = integer.Reduce(ctx, whole) }) {
		return part, false
	}
	regular := whole.SelectRows(e.Rows).SelectCols(e.Cols)
	return regularPart[T]{
		rows: e.Rows, cols: e.Cols,
		free: func() Quotient[T] { return Quotient[T]{fromIntegers[T](e.X), elementOf[T](e.Den)} },
		solve: func(b algebra.Matrix[T]) ([]T, T) {
			var x integer.Echelon
			if column := asIntegers(b); !withinSupply(func() { x = integer.Reduce(ctx, regular.Beside(column)) }) {
				x.X.Entries, x.Den = solveLowestTerms(ctx, algebra.Integers{}, regular, column)
			}
			return fromIntegers[T](x.X).Entries, elementOf[T](x.Den)
		},
		det: func(divisor T) T {
			var value *big.Int
			if !withinSupply(func() { value = integer.DetGiven(ctx, regular, new(big.Int).Abs(bigOf(divisor))) }) {
				value = det(ctx, algebra.Integers{}, regular)
			}
			return elementOf[T](new(big.Int).Abs(value))
		},
	}, true
}

// hermiteInPlace returns the non-zero rows of the Hermite form, if A is over Z and
// elimination keeps its entries short.
func hermiteInPlace[T algebra.Element](ctx context.Context, d algebra.Domain[T], A algebra.Matrix[T]) (algebra.Matrix[T], bool) {
	if !d.Kind().IsIntegers() {
		return algebra.Matrix[T]{}, false
	}
	if rows, ok := staircase(d, A); ok {
		return fromIntegers[T](lattice.HermiteOfEchelon(ctx, asIntegers(A.SelectRows(rows)))), true
	}
	H, ok := lattice.Hermite(ctx, asIntegers(A))
	return fromIntegers[T](H), ok
}
