package decomp

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"ffrepl/algebra"
)

func thinned(r *rand.Rand, A algebra.Matrix[*big.Int], keep func(i, j int) bool) algebra.Matrix[*big.Int] {
	density := 0.05 + r.Float64()*r.Float64()
	return algebra.Generate(A.Rows, A.Cols, func(i, j int) *big.Int {
		if keep(i, j) && r.Float64() < density {
			return A.At(i, j)
		}
		return new(big.Int)
	})
}

func TestDiagonalBlocksAreMutuallyReachable(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 300 {
		n := r.IntN(12)
		A := thinned(r, randomIntegers(r, n, n, 2), func(_, _ int) bool { return true })
		reach := algebra.Identity(algebra.Integers{}, n)
		step := algebra.Zip(A, reach, func(x, own *big.Int) *big.Int { return new(big.Int).Add(new(big.Int).Abs(x), own) })
		for range n {
			reach = multiply(t.Context(), algebra.Integers{}, reach, step)
		}
		block := map[int]int{}
		for b, members := range diagonalBlocks(algebra.Integers{}, A) {
			for _, i := range members {
				block[i] = b
			}
		}
		for at, paths := range reach.Entries {
			i, j := at/n, at%n
			if len(block) != n || (block[i] == block[j]) != (paths.Sign()*reach.At(j, i).Sign() != 0) {
				t.Fatalf("%v has blocks %v", A, block)
			}
		}
	}
}

func TestKernelsAgreeOnPatterns(t *testing.T) {
	var z algebra.Integers
	r := rand.New(rand.NewPCG(2, 0))
	for trial := range 45 {
		n, below := 6+r.IntN(18), trial%3
		A := thinned(r, randomIntegers(r, n, n, 1<<r.IntN(40)), func(i, j int) bool { return i-j <= below })
		for i := range n * (trial % 2) {
			A.Set(i, i, big.NewInt(r.Int64N(19)-9))
		}
		if trial%5 < 2 {
			order := r.Perm(n)
			A = A.SelectRows(order).SelectCols([][]int{order, naturalOrder(n)}[trial%5])
		}
		compareKernels(t, z, A)
		got, want := hermiteForm(t.Context(), z, A), hermiteForm(WithKernel(t.Context(), Generic), z, A)
		if fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("the Hermite form of %v is %v, not %v", A, want, got)
		}
	}
}
