package main

import (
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

func specimens() []specimen {
	return []specimen{
		{"random, n = 200", regular, square(200)},
		{"zero in the corner, n = 200", regular, zeroCorner(200)},
		{"rank 199, n = 200", anySquare, singular(200, 199)},
		{"rank 100, n = 200", anySquare, singular(200, 100)},
		{"rank 5, n = 200", anySquare, singular(200, 5)},
		{"50×1000", anyShape, random(50, 1000)},
		{"1000×50", anyShape, random(1000, 50)},
		{"180×200", anyShape, random(180, 200)},
		{"200×180", anyShape, random(200, 180)},
		{"sparse, n = 200", regular, sparse(200)},
		{"tridiagonal, n = 200", regular, tridiagonal(200)},
		{"triangular, n = 200", regular, triangular(200)},
		{"diagonal, n = 200", regular, diagonal(200)},
		{"zeros and ones, n = 200", regular, zeroOne(200)},
		{"200·I - ones(200)", anySquare, laplacian(200)},
		{"1000 digits, n = 20", regular, long(20, 1000)},
		{"30 digits, n = 100", regular, long(100, 30)},
		{"one entry of 1000 digits, n = 100", regular, oneLong(100, 1000)},
		{"Pascal, n = 100", regular, pascal(100)},
		{"Vandermonde, n = 60", regular, vandermonde(60)},
		{"Hilbert, n = 100", regularOverQ, hilbert(100)},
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
		for _, s := range specimens() {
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
	names := []string{"Matrix"}
	for _, c := range columns() {
		names = append(names, "`"+c.name+"`")
	}
	heading("Faster than the peer by", names...)
	for _, s := range specimens() {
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
