/* Householder's reduction and the implicit QR method: Golub and Van Loan, "Matrix Computations". */
#include "laplacian/estimate/dense_eigen.h"

#include "linear/product.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A vector counts as dependent when the earlier ones leave less than this share of its square. */
#define DEPENDENT 1e-10

typedef double two_doubles __attribute__((vector_size(16), aligned(8), may_alias));

void nw_add_multiple(double *y, double factor, const double *x, size_t length) {
    /* The + 0.0 keeps LLVM 14 from a load-and-splat, which it can misplace. */
    const two_doubles factors = {factor + 0.0, factor + 0.0};
    for (size_t i = 0; i + 1 < length; i += 2) {
        *(two_doubles *)(y + i) += factors * *(const two_doubles *)(x + i);
    }
    if (length % 2 == 1) {
        y[length - 1] += factor * x[length - 1];
    }
}

typedef struct {
    size_t size; /* the length of a row, in every matrix */
    size_t rank;
    double *vectors;
    double *diagonal;
    double *beside; /* the entries beside the diagonal */
    double *spare;
} problem;

static double dot(const double *x, const double *y, size_t length) {
    return nw_dot(x, y, (uint32_t)length);
}

static void multiply(const double *matrix, const double *x, double *y, size_t size) {
    for (size_t i = 0; i < size; i++) {
        y[i] = dot(matrix + i * size, x, size);
    }
}

/* Gram-Schmidt in the inner product G, twice over, on the unit vectors. */
static void orthonormalize(problem *p, const double *g) {
    const size_t n = p->size;
    for (size_t i = 0; i < n; i++) {
        double *v = memset(p->vectors + p->rank * n, 0, n * sizeof *v);
        v[i] = 1;
        memcpy(p->spare, g + i * n, n * sizeof *g);
        for (unsigned pass = 0; pass < 2; pass++) {
            for (size_t k = 0; k < p->rank; k++) {
                nw_add_multiple(v, -dot(p->vectors + k * n, p->spare, i), p->vectors + k * n, i);
            }
            multiply(g, v, p->spare, n);
        }
        const double square = dot(v, p->spare, n);
        if (square > DEPENDENT * g[i * n + i] && square > 0) {
            for (size_t k = 0; k <= i; k++) {
                v[k] /= sqrt(square);
            }
            p->rank++;
        }
    }
}

/* Reflects rows and columns k + 1 on, so that row k of `a` ends beside the diagonal. */
static void reflect(problem *p, double *a, size_t k) {
    const size_t n = p->size;
    const size_t length = p->rank - k - 1;
    double *v = a + k * n + k + 1;
    const double norm = sqrt(dot(v, v, length));
    p->diagonal[k] = a[k * n + k];
    p->beside[k] = length > 0 ? -copysign(norm, v[0]) : 0;
    if (!(norm > DBL_MIN)) {
        return;
    }
    v[0] -= p->beside[k];
    const double scale = 2 / dot(v, v, length);
    double *rest = v + n;
    double *w = p->spare;
    for (size_t i = 0; i < length; i++) {
        w[i] = scale * dot(rest + i * n, v, length);
    }
    nw_add_multiple(w, -scale * dot(v, w, length) / 2, v, length);
    for (size_t i = 0; i < length; i++) {
        nw_add_multiple(rest + i * n, -v[i], w, length);
        nw_add_multiple(rest + i * n, -w[i], v, length);
    }
    memset(w, 0, n * sizeof *w);
    for (size_t i = 0; i < length; i++) {
        nw_add_multiple(w, v[i], p->vectors + (k + 1 + i) * n, n);
    }
    for (size_t i = 0; i < length; i++) {
        nw_add_multiple(p->vectors + (k + 1 + i) * n, -scale * v[i], w, n);
    }
}

static void rotate_vectors(problem *p, size_t first, size_t second, double c, double s) {
    double *x = p->vectors + first * p->size;
    double *y = p->vectors + second * p->size;
    for (size_t i = 0; i < p->size; i++) {
        const double rotated = c * x[i] + s * y[i];
        y[i] = c * y[i] - s * x[i];
        x[i] = rotated;
    }
}

/* One QR step on the rows from `first` to `last`, with Wilkinson's shift. */
static void qr_step(problem *p, size_t first, size_t last) {
    double *d = p->diagonal;
    double *e = p->beside;
    const double half = (d[last - 1] - d[last]) / 2;
    const double square = e[last - 1] * e[last - 1];
    double x = d[first] - d[last] + square / (half + copysign(sqrt(half * half + square), half));
    double z = e[first];
    for (size_t k = first; k < last; k++) {
        const double radius = sqrt(x * x + z * z);
        const double c = radius > 0 ? x / radius : 1;
        const double s = radius > 0 ? z / radius : 0;
        const double gap = d[k + 1] - d[k];
        const double moved = s * (s * gap + 2 * c * e[k]);
        if (k > first) {
            e[k - 1] = radius;
        }
        d[k] += moved;
        d[k + 1] -= moved;
        x = e[k] = c * s * gap + (c * c - s * s) * e[k];
        z = s * e[k + 1];
        e[k + 1] *= c;
        rotate_vectors(p, k, k + 1, c, s);
    }
}

static void diagonalize(problem *p) {
    size_t steps = 30 * p->rank;
    for (size_t last = p->rank - 1; last > 0 && steps > 0;) {
        size_t first = last;
        while (first > 0 && fabs(p->beside[first - 1]) >
                                DBL_EPSILON * (DBL_EPSILON + fabs(p->diagonal[first]))) {
            first--;
        }
        if (first == last) {
            last--;
        } else {
            qr_step(p, first, last);
            steps--;
        }
    }
}

static void sort(problem *p) {
    for (size_t i = 0; i < p->rank; i++) {
        size_t least = i;
        for (size_t k = i; k < p->rank; k++) {
            least = p->diagonal[k] < p->diagonal[least] ? k : least;
        }
        if (least != i) {
            const double value = p->diagonal[least];
            p->diagonal[least] = p->diagonal[i];
            p->diagonal[i] = value;
            rotate_vectors(p, i, least, 0, 1);
        }
    }
}

// NOLINTNEXTLINE(readability-non-const-parameter): `values` is written through the struct
size_t nw_dense_eigen(double *h, double *g, size_t size, double *values, double *vectors) {
    problem p = {size, 0, vectors, values, values + size, values + 2 * size};
    for (size_t i = 0; i < size; i++) {
        for (size_t k = 0; k < i; k++) {
            h[k * size + i] = h[i * size + k];
            g[k * size + i] = g[i * size + k];
        }
    }
    orthonormalize(&p, g);
    double *reduced = g; /* H in the orthonormal basis */
    for (size_t i = 0; i < p.rank; i++) {
        multiply(h, vectors + i * size, p.spare, size);
        for (size_t k = 0; k <= i; k++) {
            reduced[i * size + k] = reduced[k * size + i] = dot(vectors + k * size, p.spare, size);
        }
    }
    for (size_t k = 0; k < p.rank; k++) {
        reflect(&p, reduced, k);
    }
    if (p.rank > 0) {
        diagonalize(&p);
        sort(&p);
    }
    return p.rank;
}
