/* Times one job in FLINT. Usage: flint JOB SECONDS < matrices

   A matrix is its numbers of rows and columns, then its entries. An entry is a
   count and that many integers: the numerator and perhaps the denominator of a
   number, or the coefficients of a polynomial. The job is repeated until SECONDS
   are spent. The output is its best time, then its answer in hexadecimal. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_mat.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_mat.h>

#define EACH(m, i, j) for (slong i = 0; i < (m)->r; i++) for (slong j = 0; j < (m)->c; j++)
#define TIMED(...) for (start(); running(); lap()) { __VA_ARGS__; }

static double budget, began, lap_began, best;

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec / 1e9;
}

static void start(void) { best = -1, began = lap_began = now(); }

static void lap(void) {
    double took = now() - lap_began;
    if (best < 0 || took < best) best = took;
    lap_began = now();
}

static int running(void) {
    if (best < 0 || now() - began < budget) return 1;
    printf("%.9f\n", best);
    return 0;
}

static slong read_count(void) {
    long n;
    if (scanf("%ld", &n) != 1) exit(2);
    return n;
}

static void read_polynomials(fmpz_poly_mat_t m) {
    slong rows = read_count(), cols = read_count();
    fmpz_t c;
    fmpz_init(c);
    fmpz_poly_mat_init(m, rows, cols);
    EACH(m, i, j) for (slong k = 0, count = read_count(); k < count; k++) {
        fmpz_read(c);
        fmpz_poly_set_coeff_fmpz(fmpz_poly_mat_entry(m, i, j), k, c);
    }
}

static void read_rationals(fmpq_mat_t m) {
    slong rows = read_count(), cols = read_count();
    fmpq_mat_init(m, rows, cols);
    EACH(m, i, j) {
        slong count = read_count();
        fmpz_read(fmpq_mat_entry_num(m, i, j));
        if (count > 1) fmpz_read(fmpq_mat_entry_den(m, i, j));
    }
}

static void read_integers(fmpz_mat_t m) {
    fmpq_mat_t q;
    read_rationals(q);
    fmpz_mat_init(m, q->r, q->c);
    fmpq_mat_get_fmpz_mat(m, q);
}

static void put(const fmpz_t x) {
    char *text = fmpz_get_str(NULL, 16, x);
    puts(text);
    flint_free(text);
}

static void put_fraction(const fmpq_t x) { put(fmpq_numref(x)), put(fmpq_denref(x)); }
static void put_integers(const fmpz_mat_t m) { EACH(m, i, j) put(fmpz_mat_entry(m, i, j)); }
static void put_rationals(const fmpq_mat_t m) { EACH(m, i, j) put_fraction(fmpq_mat_entry(m, i, j)); }

static fmpz_mat_t A, B, X;
static fmpq_mat_t Q, R;
static fmpz_t den;

/* begin reads A, and gives X its shape. */
static void begin(void) {
    read_integers(A);
    fmpz_mat_init(X, A->r, A->c);
}

static void lu(void) {
    begin();
    TIMED(fmpz_mat_fflu(X, den, NULL, A, 0));
    put_integers(X);
}

/* leading returns the column of the first non-zero entry of row i of X, from column j on. */
static slong leading(slong i, slong j) {
    while (fmpz_is_zero(fmpz_mat_entry(X, i, j))) j++;
    return j;
}

static void qr(void) {
    fmpz_mat_t gram, augmented;
    slong r = 0;
    read_integers(A);
    fmpz_mat_init(B, A->c, A->r);
    fmpz_mat_init(gram, A->c, A->c);
    fmpz_mat_init(augmented, A->c, A->c + A->r);
    fmpz_mat_init(X, A->c, A->c + A->r);
    TIMED(fmpz_mat_transpose(B, A); fmpz_mat_mul(gram, B, A); fmpz_mat_concat_horizontal(augmented, gram, B);
          r = fmpz_mat_fflu(X, den, NULL, augmented, 0));
    for (slong i = 0, pivot = -1; i < r; i++) {
        pivot = leading(i, pivot + 1);
        for (slong j = pivot; j < X->c; j++) put(fmpz_mat_entry(X, i, j));
    }
}

/* reduce_step cancels row k of U, whose pivot X holds in column j, and then column k of L, against D. */
static void reduce_step(slong k, slong j, fmpz_t previous) {
    slong m = X->r - k, n = X->c - j;
    fmpz *row = fmpz_mat_entry(X, k, j), *column = _fmpz_vec_init(m + 1);
    for (slong i = 0; i < m; i++) fmpz_set(column + i, fmpz_mat_entry(X, k + i, j));
    fmpz_mul(column + m, previous, row);
    fmpz_set(previous, row);
    _fmpz_vec_content(den, row, n);
    fmpz_mul_si(den, den, fmpz_sgn(row));
    _fmpz_vec_scalar_divexact_fmpz(row, row, n, den);
    fmpz_divexact(column + m, column + m, den);
    _fmpz_vec_content(den, column, m + 1);
    fmpz_mul_si(den, den, fmpz_sgn(column + m));
    for (slong i = 1; i < m; i++) fmpz_divexact(fmpz_mat_entry(X, k + i, j), column + i, den);
    _fmpz_vec_clear(column, m + 1);
}

static void reduce_factors(slong r) {
    fmpz_t previous;
    fmpz_init_set_ui(previous, 1);
    for (slong k = 0, pivot = -1; k < r; k++) reduce_step(k, pivot = leading(k, pivot + 1), previous);
    fmpz_clear(previous);
}

static void reduce(void) {
    begin();
    TIMED(reduce_factors(fmpz_mat_fflu(X, den, NULL, A, 0)));
    put_integers(X);
}

static void det(void) {
    begin();
    TIMED(fmpz_mat_det(den, A));
    put(den);
}

static void rank(void) {
    slong r = 0;
    begin();
    TIMED(r = fmpz_mat_rank(A));
    printf("%lx\n", (long) r);
}

static void solve(void) {
    read_integers(A), read_integers(B);
    fmpz_mat_init(X, B->r, B->c);
    TIMED(fmpz_mat_solve(X, den, A, B));
    put(den), put_integers(X);
}

static void inv(void) {
    begin();
    TIMED(fmpz_mat_inv(X, den, A));
    put(den), put_integers(X);
}

static void rref(void) {
    begin();
    TIMED(fmpz_mat_rref(X, den, A));
    put(den), put_integers(X);
}

/* nullspace answers with primitive vectors whose last non-zero entry is positive. */
static void nullspace(void) {
    slong nullity = 0;
    read_integers(A);
    slong n = A->c;
    fmpz_mat_init(X, n, n);
    TIMED(nullity = fmpz_mat_nullspace(X, A));
    fmpz_mat_transpose(X, X);
    for (slong k = 0; k < nullity; k++) {
        fmpz *vector = fmpz_mat_entry(X, k, 0), *last = vector + n - 1;
        while (fmpz_is_zero(last)) last--;
        _fmpz_vec_content(den, vector, n);
        fmpz_mul_si(den, den, fmpz_sgn(last));
        _fmpz_vec_scalar_divexact_fmpz(vector, vector, n, den);
        for (slong j = 0; j < n; j++) put(vector + j);
    }
}

static void hermite(void) {
    begin();
    TIMED(fmpz_mat_hnf(X, A));
    put_integers(X);
}

static void charpoly(void) {
    fmpz_poly_t p;
    fmpz_poly_init(p);
    begin();
    TIMED(fmpz_mat_charpoly(p, A));
    for (slong k = 0; k < p->length; k++) put(p->coeffs + k);
}

static void product(void) {
    read_integers(A), read_integers(B);
    fmpz_mat_init(X, A->r, B->c);
    TIMED(fmpz_mat_mul(X, A, B));
    put_integers(X);
}

static void rational_det(void) {
    fmpq_t value;
    fmpq_init(value);
    read_rationals(Q);
    TIMED(fmpq_mat_det(value, Q));
    put_fraction(value);
}

static void rational_inv(void) {
    read_rationals(Q);
    fmpq_mat_init(R, Q->r, Q->c);
    TIMED(fmpq_mat_inv(R, Q));
    put_rationals(R);
}

static void rational_rank(void) {
    slong r = 0;
    read_rationals(Q);
    fmpz_mat_init(A, Q->r, Q->c);
    TIMED(fmpq_mat_get_fmpz_mat_rowwise(A, NULL, Q); r = fmpz_mat_rank(A));
    printf("%lx 1\n", (long) r);
}

static void rational_rref(void) {
    read_rationals(Q);
    fmpq_mat_init(R, Q->r, Q->c);
    TIMED(fmpq_mat_rref(R, Q));
    put_rationals(R);
}

static void rational_solve(void) {
    fmpq_mat_t sides;
    read_rationals(Q), read_rationals(sides);
    fmpq_mat_init(R, sides->r, sides->c);
    TIMED(fmpq_mat_solve(R, Q, sides));
    put_rationals(R);
}

static void rational_charpoly(void) {
    fmpq_poly_t p;
    fmpq_t c;
    fmpq_poly_init(p), fmpq_init(c);
    read_rationals(Q);
    TIMED(fmpq_mat_charpoly(p, Q));
    for (slong k = 0; k < p->length; k++) fmpq_poly_get_coeff_fmpq(c, p, k), put_fraction(c);
}

static void rational_product(void) {
    fmpq_mat_t right;
    read_rationals(Q), read_rationals(right);
    fmpq_mat_init(R, Q->r, right->c);
    TIMED(fmpq_mat_mul(R, Q, right));
    put_rationals(R);
}

/* scale_back sets R to the minors in X over the scales of their rows. */
static void scale_back(const fmpz *scales) {
    for (slong i = 0; i < X->r; i++) {
        fmpz_set(den, scales + i);
        for (slong j = 0; j < X->c; j++) {
            fmpq_set_fmpz_frac(fmpq_mat_entry(R, i, j), fmpz_mat_entry(X, i, j), den);
            if (j < i) fmpz_mul(den, den, scales + j);
        }
    }
}

static void rational_lu(void) {
    read_rationals(Q);
    fmpz *scales = _fmpz_vec_init(Q->r);
    fmpq_mat_init(R, Q->r, Q->c);
    fmpz_mat_init(X, Q->r, Q->c);
    TIMED(fmpq_mat_get_fmpz_mat_rowwise(X, scales, Q); fmpz_mat_fflu(X, den, NULL, X, 0); scale_back(scales));
    put_rationals(R);
}

/* polynomial_lu chooses short pivots, so its answer starts with its order of the rows. */
static void polynomial_lu(void) {
    fmpz_poly_mat_t P, F;
    fmpz_poly_t last;
    fmpz_poly_init(last);
    read_polynomials(P);
    fmpz_poly_mat_init(F, P->r, P->c);
    slong *order = flint_malloc(P->r * sizeof *order);
    TIMED(for (slong i = 0; i < P->r; i++) order[i] = i; fmpz_poly_mat_fflu(F, last, order, P, 0));
    for (slong i = 0; i < P->r; i++) printf("%lx\n", (long) order[i]);
    EACH(F, i, j) {
        fmpz_poly_struct *p = fmpz_poly_mat_entry(F, i, j);
        for (slong k = 0; k < p->length; k++) put(p->coeffs + k);
    }
}

/* modular_det takes the prime as a second matrix. */
static void modular_det(void) {
    nmod_mat_t M;
    read_integers(A), read_integers(B);
    nmod_mat_init(M, A->r, A->c, fmpz_get_ui(fmpz_mat_entry(B, 0, 0)));
    fmpz_mat_get_nmod_mat(M, A);
    TIMED(fmpz_set_ui(den, nmod_mat_det(M)));
    put(den);
}

#define JOB(f) {#f, f}

static const struct { const char *name; void (*run)(void); } jobs[] = {
    JOB(lu), JOB(qr), JOB(reduce), JOB(det), JOB(rank), JOB(solve), JOB(inv), JOB(rref), JOB(nullspace),
    JOB(hermite), JOB(charpoly), JOB(product), JOB(rational_det), JOB(rational_inv), JOB(rational_lu),
    JOB(rational_rank), JOB(rational_rref), JOB(rational_solve), JOB(rational_charpoly), JOB(rational_product),
    JOB(polynomial_lu), JOB(modular_det),
};

int main(int argc, char **argv) {
    if (argc == 1) {
        puts(flint_version);
        return 0;
    }
    for (size_t i = 0; argc == 3 && i < sizeof jobs / sizeof *jobs; i++) {
        if (strcmp(argv[1], jobs[i].name) == 0) {
            budget = atof(argv[2]);
            fmpz_init(den);
            jobs[i].run();
            return 0;
        }
    }
    fputs("usage: flint JOB SECONDS < matrices\n", stderr);
    return 2;
}
