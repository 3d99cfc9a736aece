package main

import (
	"context"
	"math/big"
	"slices"

	"ffrepl/algebra"
	"ffrepl/decomp"
)

// job is a computation that both ffrepl and a peer can do.
type job struct {
	// flint names the job in peers/flint.c, and gp in peers/pari.gp. Either may be empty.
	flint, gp string
	// run does the work that is timed. What it returns arranges the answer as the peer does.
	run func(ctx context.Context, in input) func() []element
	// proportional is set when the answers have a common denominator, which comes
	// first and need not be the same.
	proportional bool
	// peerPivots is set when the peer's answer starts with its own order of the rows.
	peerPivots bool
	// permuted, if set, returns the input on which the peer makes the same choices.
	permuted func(ctx context.Context, in input) input
}

type options = decomp.Options[element]

func values(values ...element) func() []element { return func() []element { return values } }

func quotient(q decomp.Quotient[element]) func() []element {
	return func() []element { return append([]element{q.Den}, q.Num.Entries...) }
}

// overlaid puts U, and L below the pivots, into one matrix, with the columns in place.
func overlaid(d domain, f decomp.LU[element], colOrder []int) []element {
	m := algebra.Zeros(d, f.A.Rows, f.A.Cols)
	for k := range f.Rank() {
		for j := k; j < m.Cols; j++ {
			m.Set(k, colOrder[j], f.U.At(k, j))
		}
		for i := k + 1; i < m.Rows; i++ {
			m.Set(i, colOrder[k], f.L.At(i, k))
		}
	}
	return m.Entries
}

var (
	lu = job{flint: "lu", run: func(ctx context.Context, in input) func() []element {
		f := must(decomp.NewLU(ctx, in.d, in.A, options{}))
		return func() []element { return overlaid(in.d, f, f.ColOrder) }
	}}
	polynomialLU = job{flint: "polynomial_lu", run: lu.run, peerPivots: true}
	reduce       = job{flint: "reduce", run: func(ctx context.Context, in input) func() []element {
		f := must(must(decomp.NewLU(ctx, in.d, in.A, options{})).Reduce(ctx, in.d, decomp.ByGCD))
		return func() []element { return overlaid(in.d, f, f.ColOrder) }
	}}
	qr = job{flint: "qr", run: func(ctx context.Context, in input) func() []element {
		f := must(decomp.NewQR(ctx, in.d, in.A, nil))
		return func() (upper []element) {
			for k := range f.Rank() {
				upper = append(append(upper, f.R.Row(k)[f.Pivots[k]:]...), f.Theta.Col(k)...)
			}
			return upper
		}
	}}
	det = job{flint: "det", run: func(ctx context.Context, in input) func() []element {
		return values(must(decomp.Det(ctx, in.d, in.A, nil)))
	}}
	rank = job{flint: "rank", run: func(ctx context.Context, in input) func() []element {
		return values(algebra.Int(in.d, must(decomp.Rank(ctx, in.d, in.A))))
	}}
	solve = job{flint: "solve", proportional: true, run: func(ctx context.Context, in input) func() []element {
		return quotient(must(decomp.Solve(ctx, in.d, in.A, in.B, options{})).X)
	}}
	adj = job{flint: "inv", proportional: true, run: func(ctx context.Context, in input) func() []element {
		m := must(decomp.Adjugate(ctx, in.d, in.A))
		return func() []element { return append([]element{algebra.Dot(in.d, in.A.Row(0), m.Col(0))}, m.Entries...) }
	}}
	inv = job{flint: "inv", proportional: true, run: func(ctx context.Context, in input) func() []element {
		return quotient(must(decomp.Inverse(ctx, in.d, in.A, nil)))
	}}
	// The rational jobs bring every entry to lowest terms, as their peers do.
	rationalSolve = job{flint: "rational_solve", run: func(ctx context.Context, in input) func() []element {
		q := must(decomp.Solve(ctx, in.d, in.A, in.B, options{})).X
		return values(must(q.Rationals(ctx, in.d)).Entries...)
	}}
	rationalRREF = job{flint: "rational_rref", run: func(ctx context.Context, in input) func() []element {
		return values(must(must(decomp.RREF(ctx, in.d, in.A, nil)).Rationals(ctx, in.d)).Entries...)
	}}
	rationalInv = job{flint: "rational_inv", run: func(ctx context.Context, in input) func() []element {
		q := must(decomp.Inverse(ctx, in.d, in.A, nil))
		return values(must(q.Rationals(ctx, in.d)).Entries...)
	}}
	rref = job{flint: "rref", proportional: true, run: func(ctx context.Context, in input) func() []element {
		return quotient(must(decomp.RREF(ctx, in.d, in.A, nil)).Quotient)
	}}
	nullspace = job{flint: "nullspace", run: func(ctx context.Context, in input) func() []element {
		return values(must(decomp.Nullspace(ctx, in.d, in.A)).Transpose().Entries...)
	}}
	charpoly = job{flint: "charpoly", run: func(ctx context.Context, in input) func() []element {
		return values(must(decomp.CharPoly(ctx, in.d, in.A))...)
	}}
	product = job{flint: "product", run: func(ctx context.Context, in input) func() []element {
		return values(must(decomp.Multiply(ctx, in.d, in.A, in.B)).Entries...)
	}}
	hermite = job{flint: "hermite", gp: "hermite", run: func(ctx context.Context, in input) func() []element {
		return values(must(decomp.NewHermite(ctx, in.d.(algebra.Euclidean[element]), in.A, decomp.FormOptions[element]{})).H.Entries...)
	}}
	smith = job{gp: "smith", run: func(ctx context.Context, in input) func() []element {
		return values(must(decomp.NewSmith(ctx, in.d.(algebra.Euclidean[element]), in.A, decomp.FormOptions[element]{})).Invariants...)
	}}
)

// as returns the job with another of FLINT's.
func (j job) as(flint string) job {
	j.flint = flint
	return j
}

// pivoted is LU by a strategy that FLINT lacks. It is timed on A, and checked on
// A with the rows and columns in ffrepl's order.
func pivoted(strategy decomp.Strategy) job {
	factor := func(ctx context.Context, in input) decomp.LU[element] {
		return must(decomp.NewLU(ctx, in.d, in.A, options{Pivoting: decomp.Pivoting{Strategy: strategy}}))
	}
	return job{
		flint: "lu",
		run: func(ctx context.Context, in input) func() []element {
			f := factor(ctx, in)
			return func() []element { return overlaid(in.d, f, slices.Sorted(slices.Values(f.ColOrder))) }
		},
		permuted: func(ctx context.Context, in input) input {
			f := factor(ctx, in)
			return input{d: in.d, A: in.A.SelectRows(f.RowOrder).SelectCols(f.ColOrder)}
		},
	}
}

func (j job) agree(ours, theirs []*big.Int) bool {
	var z algebra.Integers
	if !j.proportional {
		return slices.EqualFunc(ours, theirs, z.Equal)
	}
	return len(theirs) > 0 && ours[0].Sign()*theirs[0].Sign() != 0 &&
		slices.EqualFunc(ours, theirs, func(a, b *big.Int) bool { return z.Equal(z.Mul(a, theirs[0]), z.Mul(b, ours[0])) })
}
