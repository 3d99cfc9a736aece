package main

import (
	"fmt"
	"math/rand/v2"

	"ffrepl/algebra"
	"ffrepl/decomp"
)

// cliffRatio is the least speed, beside the peer, that is not a cliff.
const cliffRatio = 0.5

// class orders matrices by the jobs that they admit.
type class int

const (
	anyShape class = iota
	anySquare
	regular
	regularOverQ
)

// specimen is a row of the grid of cliffs.
type specimen struct {
	name string
	class
	maker
}

// specimens are sized in proportion to the order n, so that the peers take similar times.
func specimens(n int) []specimen {
	of := func(name string, order int, c class, m func(int) maker) specimen {
		return specimen{fmt.Sprintf("%s, n = %d", name, order), c, m(order)}
	}
	ofRank := func(rank int) specimen {
		return of(fmt.Sprint("rank ", rank), n, anySquare, func(n int) maker { return singular(n, rank) })
	}
	shaped := func(rows, cols int) specimen {
		return specimen{fmt.Sprintf("%d×%d", rows, cols), anyShape, random(rows, cols)}
	}
	return []specimen{
		of("random", n, regular, square),
		of("zero in the corner", n, regular, zeroCorner),
		ofRank(n - 1), ofRank(n / 2), ofRank(5),
		shaped(n/4, 5*n), shaped(5*n, n/4), shaped(n-n/10, n), shaped(n, n-n/10),
		of("sparse", n, regular, sparse),
		of("tridiagonal", n, regular, tridiagonal),
		of("triangular", n, regular, triangular),
		of("diagonal", n, regular, diagonal),
		of("zeros and ones", n, regular, zeroOne),
		of("n·I - ones(n)", n, anySquare, laplacian),
		of("1000 digits", n/10, regular, func(n int) maker { return long(n, 1000) }),
		of("30 digits", n/2, regular, func(n int) maker { return long(n, 30) }),
		of("one entry of 1000 digits", n/2, regular, func(n int) maker { return oneLong(n, 1000) }),
		of("Pascal", n/2, regular, pascal),
		of("Vandermonde", 3*n/10, regular, vandermonde),
		of("Hilbert", n/2, regularOverQ, hilbert),
	}
}

// column is a job of the grid, on matrices of at least its class.
type column struct {
	name string
	class
	// overQ has no run if FLINT has nothing like it.
	overZ, overQ job
	// second, if set, gives B.
	second func(r *rand.Rand, in input) matrix
}

func columns() []column {
	side := func(r *rand.Rand, in input) matrix {
		return algebra.Generate(in.A.Rows, 1, func(_, _ int) element { return in.d.FromInt(small(r)) })
	}
	transpose := func(_ *rand.Rand, in input) matrix { return in.A.Transpose() }
	return []column{
		{name: "lu", overZ: lu, overQ: lu.as("rational_lu")},
		{name: "smallest", overZ: pivoted(decomp.Smallest)},
		{name: "reduce", overZ: reduce},
		{name: "qr", overZ: qr},
		{name: "rank", overZ: rank, overQ: rank.as("rational_rank")},
		{name: "rref", overZ: rref, overQ: rationalRREF},
		{name: "nullspace", overZ: nullspace},
		{name: "det", class: anySquare, overZ: det, overQ: det.as("rational_det")},
		{name: "charpoly", class: anySquare, overZ: charpoly, overQ: charpoly.as("rational_charpoly")},
		{name: "inv", class: regular, overZ: inv, overQ: rationalInv},
		{name: "solve", class: regular, overZ: solve, overQ: rationalSolve, second: side},
		{name: "hermite", overZ: hermite},
		{name: "smith", overZ: smith},
		{name: "A*A'", overZ: product, overQ: product.as("rational_product"), second: transpose},
	}
}

// cell returns the row that times the column's job on s, if that applies.
func (c column) cell(s specimen) (row, bool) {
	r := row{c.name + ", " + s.name, c.overZ, func(r *rand.Rand) input {
		in := s.maker(r)
		if c.second != nil {
			in.B = c.second(r, in)
		}
		return in
	}}
	if s.class == regularOverQ {
		r.job = c.overQ
	}
	return r, r.run != nil && s.class >= c.class
}

// cliffs prints a grid of all jobs on all specimens, or a list of those that -only names.
func (b *bench) cliffs() {
	b.findPeers()
	var listed []row
	if b.only.String() == "" {
		b.grid()
	} else {
		for _, s := range specimens(b.order) {
			for _, c := range columns() {
				if r, ok := c.cell(s); ok {
					listed = append(listed, r)
				}
			}
		}
	}
	heading("Other inputs", "Job", "Peer's time", "ffrepl", "Faster by")
	for _, r := range append(listed, extraRows()...) {
		if b.only.MatchString(r.name) {
			c := b.compare(r, cliffRatio)
			line(r.name, milliseconds(c.theirs), milliseconds(c.ours), b.verdict(c, cliffRatio))
		}
	}
}

func (b *bench) grid() {
	defer b.hurry(4)()
	names := []string{"Matrix"}
	for _, c := range columns() {
		names = append(names, "`"+c.name+"`")
	}
	heading("Faster than the peer by", names...)
	for _, s := range specimens(b.order) {
		cells := []string{s.name}
		for _, c := range columns() {
			cell := ""
			if r, ok := c.cell(s); ok {
				cell = b.verdict(b.compare(r, cliffRatio), cliffRatio)
			}
			cells = append(cells, cell)
		}
		line(cells...)
	}
}
