package main

import (
	"context"
	"math/big"
	"math/rand/v2"

	"ffrepl/algebra"
)

// The benchmarks use the same untyped domains as the shell.
type (
	element = algebra.Element
	domain  = algebra.GCDDomain[element]
	matrix  = algebra.Matrix[element]
)

// input is a matrix A and, for some jobs, a second one.
type input struct {
	d    domain
	A, B matrix
}

// maker draws an input.
type maker func(r *rand.Rand) input

func (m maker) draw() input { return m(rand.New(rand.NewPCG(2024, 5))) }

func over(kind algebra.Kind) domain { return algebra.For(context.Background(), kind) }

func small(r *rand.Rand) *big.Int { return big.NewInt(r.Int64N(199) - 99) }

func integers(rows, cols int, entry func(r *rand.Rand, i, j int) *big.Int) maker {
	return func(r *rand.Rand) input {
		return input{d: over(algebra.Kind{}), A: algebra.Generate(rows, cols, func(i, j int) element { return entry(r, i, j) })}
	}
}

func random(rows, cols int) maker {
	return integers(rows, cols, func(r *rand.Rand, _, _ int) *big.Int { return small(r) })
}

func square(n int) maker { return random(n, n) }

// with gives the first input the second one's matrix as its B.
func (m maker) with(second maker) maker {
	return func(r *rand.Rand) input {
		in := m(r)
		in.B = second(r).A
		return in
	}
}

// overQ takes the integer matrix A as one over Q.
func (m maker) overQ() maker {
	return func(r *rand.Rand) input {
		d := over(algebra.Kind{Denominators: algebra.ConstantDenominators})
		return input{d: d, A: algebra.Map(m(r).A, func(x element) element { return d.FromInt(x.(*big.Int)) })}
	}
}

func system(n int) maker { return square(n).with(random(n, 1)) }

// singular is a product of n×rank and rank×n matrices with entries in ±3.
func singular(n, rank int) maker {
	tiny := func(r *rand.Rand, _, _ int) *big.Int { return big.NewInt(r.Int64N(7) - 3) }
	return func(r *rand.Rand) input {
		in := integers(n, rank, tiny).with(integers(rank, n, tiny))(r)
		return input{d: in.d, A: algebra.Product(context.Background(), in.d, in.A, in.B)}
	}
}

// masked keeps the entries where keep says so.
func masked(n int, keep func(r *rand.Rand, i, j int) bool) maker {
	return integers(n, n, func(r *rand.Rand, i, j int) *big.Int {
		x := new(big.Int)
		for kept := keep(r, i, j); kept && x.Sign() == 0; {
			x = small(r)
		}
		return x
	})
}

// sparse has a diagonal, and about three more entries in each row.
func sparse(n int) maker {
	return masked(n, func(r *rand.Rand, i, j int) bool { return i == j || r.IntN(n) < 3 })
}

func tridiagonal(n int) maker {
	return masked(n, func(_ *rand.Rand, i, j int) bool { return max(i-j, j-i) <= 1 })
}

func zeroCorner(n int) maker {
	return masked(n, func(_ *rand.Rand, i, j int) bool { return i+j > 0 })
}

func triangular(n int) maker {
	return masked(n, func(_ *rand.Rand, i, j int) bool { return i <= j })
}

func diagonal(n int) maker {
	return masked(n, func(_ *rand.Rand, i, j int) bool { return i == j })
}

func zeroOne(n int) maker {
	return integers(n, n, func(r *rand.Rand, _, _ int) *big.Int { return big.NewInt(r.Int64N(2)) })
}

// laplacian is n·I - ones(n), that of a complete graph. It has rank n-1.
func laplacian(n int) maker {
	return integers(n, n, func(_ *rand.Rand, i, j int) *big.Int {
		if i == j {
			return big.NewInt(int64(n - 1))
		}
		return big.NewInt(-1)
	})
}

// pascal has determinant 1, and factors far below Hadamard's bound.
func pascal(n int) maker {
	return integers(n, n, func(_ *rand.Rand, i, j int) *big.Int { return new(big.Int).Binomial(int64(i+j), int64(i)) })
}

func vandermonde(n int) maker {
	return integers(n, n, func(_ *rand.Rand, i, j int) *big.Int {
		return new(big.Int).Exp(big.NewInt(int64(i+1)), big.NewInt(int64(j)), nil)
	})
}

func ofDigits(r *rand.Rand, digits int) *big.Int {
	text := []byte{"+-"[r.IntN(2)]}
	for range digits {
		text = append(text, byte('0'+r.IntN(10)))
	}
	x, _ := new(big.Int).SetString(string(text), 10)
	return x
}

func long(n, digits int) maker {
	return integers(n, n, func(r *rand.Rand, _, _ int) *big.Int { return ofDigits(r, digits) })
}

// oneLong has a long entry in the middle.
func oneLong(n, digits int) maker {
	return integers(n, n, func(r *rand.Rand, i, j int) *big.Int {
		if i == n/2 && j == n/2 {
			return ofDigits(r, digits)
		}
		return small(r)
	})
}

func hilbert(n int) maker {
	return func(*rand.Rand) input {
		d := over(algebra.Kind{Denominators: algebra.ConstantDenominators})
		return input{d: d, A: algebra.Generate(n, n, func(i, j int) element { return algebra.Exact(d, d.One(), algebra.Int(d, i+j+1)) })}
	}
}

// cubics has coefficients in ±99, and lies over Z[x] or Q[x].
func cubics(n int, denominators algebra.Denominators) maker {
	return func(r *rand.Rand) input {
		d := over(algebra.Kind{Vars: []string{"x"}, Denominators: denominators})
		return input{d: d, A: algebra.Generate(n, n, func(_, _ int) element {
			var terms []algebra.Term
			for exp := range 4 {
				terms = append(terms, algebra.Term{Re: small(r)}.Times("x", exp))
			}
			x, _ := d.FromTerms(terms)
			return x
		})}
	}
}

// residues has the prime as its B.
func residues(n int, p int64) maker {
	return func(r *rand.Rand) input {
		in := integers(n, n, func(r *rand.Rand, _, _ int) *big.Int { return big.NewInt(r.Int64N(p)) })(r)
		in.d, in.B = over(algebra.Kind{Modulus: big.NewInt(p)}), matrix{Rows: 1, Cols: 1, Entries: []element{big.NewInt(p)}}
		return in
	}
}

// flatten writes values as the peers do: an integer as itself, a fraction as two
// integers, and a polynomial as the coefficients of its numerator, constant first.
func flatten(d domain, values ...element) []*big.Int {
	var numbers []*big.Int
	kind := d.Kind()
	coefficient := func(terms []algebra.Term, absent int64) *big.Int {
		if len(terms) == 0 {
			return big.NewInt(absent)
		}
		return terms[0].Re
	}
	for _, x := range values {
		switch form := d.Form(x); {
		case len(kind.Vars) > 0:
			for _, terms := range algebra.Collect(form.Num, kind.Vars[0]) {
				numbers = append(numbers, coefficient(terms, 0))
			}
		case kind.Denominators != algebra.NoDenominators:
			numbers = append(numbers, coefficient(form.Num, 0), coefficient(form.Den, 1))
		default:
			numbers = append(numbers, coefficient(form.Num, 0))
		}
	}
	return numbers
}
