package algebra

import "math/big"

// Rationals returns the fractions numerators[i]/den, for a non-zero den. It takes
// one long gcd for all: what the product of the numerators shares with den is
// usually short, and includes what each one shares.
func Rationals(numerators []*big.Int, den *big.Int) []*Fraction[*big.Int] {
	var quotient, term big.Int
	product := big.NewInt(1)
	for _, x := range numerators {
		if x.Sign() != 0 {
			quotient.QuoRem(term.Mul(product, x), den, product)
		}
	}
	var z Integers
	q, shared := NewFractions[*big.Int](z), z.GCD(product, den)
	fractions, zero := make([]*Fraction[*big.Int], len(numerators)), q.Zero()
	for i, x := range numerators {
		if x.Sign() == 0 {
			fractions[i] = zero
		} else if g := z.GCD(x, shared); g.BitLen() == 1 {
			fractions[i] = q.coprime(x, den)
		} else {
			fractions[i] = q.coprime(new(big.Int).Quo(x, g), new(big.Int).Quo(den, g))
		}
	}
	return fractions
}
