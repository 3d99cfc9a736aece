package main

import (
	"ffrepl/algebra"
	"ffrepl/decomp"
)

// row is a line of a table.
type row struct {
	name string
	job
	maker
}

// target is a row with how many times faster than the peer it must be, and should be.
type target struct {
	row
	peerName  string
	must, aim float64
}

func targetRows() []target {
	return []target{
		{row{"`lu`, n = 300", lu, square(300)}, "fmpz_mat_fflu", 15, 50},
		{row{"`lu`, `pivot=smallest`, n = 200", pivoted(decomp.Smallest), square(200)}, "fmpz_mat_fflu", 5, 20},
		{row{"`lu`, `pivot=largest`, n = 200", pivoted(decomp.Largest), square(200)}, "fmpz_mat_fflu", 5, 20},
		{row{"`qr`, n = 150", qr, square(150)}, "fmpz_mat_fflu", 10, 30},
		{row{"`det`, n = 500", det, square(500)}, "fmpz_mat_det", 3, 6},
		{row{"`solve`, n = 500", solve, system(500)}, "fmpz_mat_solve", 3, 6},
		{row{"`adj`, n = 200", adj, square(200)}, "fmpz_mat_inv", 10, 30},
		{row{"`lu` over Z[x], degree 3, n = 40", polynomialLU, cubics(40, algebra.NoDenominators)}, "fmpz_poly_mat_fflu", 5, 20},
		{row{"`smith`, n = 200", smith, square(200)}, "matsnf", 40, 100},
		{row{"`smith` over Q[x], degree 3, n = 12", smith, cubics(12, algebra.ConstantDenominators)}, "matsnf", 50, 200},
	}
}

// extraRows do not fit the grid of cliffs.
func extraRows() []row {
	return []row{
		{"`inv`, n = 200, entries in lowest terms", rationalInv, square(200).overQ()},
		{"`A*B`, n = 1000", product, square(1000).with(square(1000))},
		{"`det` over GF(65521), n = 500", det.as("modular_det"), residues(500, 65521)},
		{"`det` over GF(2^61 - 1), n = 500", det.as("modular_det"), residues(500, 1<<61-1)},
	}
}

// family is a job on inputs of any order.
type family struct {
	name string
	job
	of func(n int) maker
}

func families() []family {
	return []family{
		{"`lu`", lu, square},
		{"`lu`, `pivot=smallest`", pivoted(decomp.Smallest), square},
		{"`qr`", qr, square},
		{"`det`", det, square},
		{"`solve`", solve, system},
		{"`adj`", adj, square},
		{"`charpoly`", charpoly, square},
		{"`A*B`", product, func(n int) maker { return square(n).with(square(n)) }},
	}
}

// smallFamilies adds the domains that need encoding.
func smallFamilies() []family {
	overZx := func(n int) maker { return cubics(n, algebra.NoDenominators).with(cubics(n, algebra.NoDenominators)) }
	return append(families(),
		family{"`lu`, Hilbert", lu, hilbert},
		family{"`lu`, 1000 digits", lu, func(n int) maker { return long(n, 1000) }},
		family{"`det`, 1000 digits", det, func(n int) maker { return long(n, 1000) }},
		family{"`rank`, 1000 digits", rank, func(n int) maker { return long(n, 1000) }},
		family{"`solve`, 1000 digits", solve, func(n int) maker { return long(n, 1000).with(random(n, 1)) }},
		family{"`inv`, 1000 digits", inv, func(n int) maker { return long(n, 1000) }},
		family{"`solve`, 100 digits", solve, func(n int) maker { return long(n, 100).with(random(n, 1)) }},
		family{"`inv`, 100 digits", inv, func(n int) maker { return long(n, 100) }},
		family{"`lu`, 100 digits", lu, func(n int) maker { return long(n, 100) }},
		family{"`lu` over GF(65521)", lu, func(n int) maker { return residues(n, 65521) }},
		family{"`lu` over Z[x]", lu, overZx},
		family{"`A*B` over Z[x]", product, overZx},
	)
}
