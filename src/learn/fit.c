#include "learn/fit.h"

#include "base/numbers.h"

#include <math.h>

enum { BATCH = 32, EPOCHS = 16, FIRST_GUESS = NW_FROM_6 };

#define FIRST_WEIGHT 3.0
#define PULL 0.05  /* toward the first guess, against the loss of all examples */
#define TAIL 0.005 /* c in the loss */
#define RATE 0.1

static double sigmoid(double x) {
    return 1 / (1 + exp(-x));
}

static void standardise(nw_examples *examples, int signal, nw_blend *blend) {
    nw_example_row *rows = examples->rows.items;
    const size_t count = examples->rows.count;
    double sum = 0;
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        sum += rows[i].logs[signal];
        squares += (double)rows[i].logs[signal] * rows[i].logs[signal];
    }
    const double centre = count > 0 ? sum / (double)count : 0;
    const double variance = count > 0 ? squares / (double)count - centre * centre : 0;
    /* A signal that hardly varies must not be blown up where, at a neighbour, it does. */
    const double spread = variance > 0.04 ? sqrt(variance) : 0.2;
    for (size_t i = 0; i < count; i++) {
        rows[i].logs[signal] = (float)((rows[i].logs[signal] - centre) / spread);
    }
    blend->centres[signal] = centre;
    blend->spreads[signal] = spread;
}

void nw_fit_begin(nw_fit *fit, nw_examples *examples, nw_blend *blend) {
    *fit = (nw_fit){.last_step = 1 + (uint32_t)(examples->list.count * EPOCHS / BATCH)};
    fit->weights[FIRST_GUESS] = FIRST_WEIGHT;
    for (int signal = 0; signal < NW_SIGNALS; signal++) {
        standardise(examples, signal, blend);
    }
}

/* Adds the slope of the example's loss, by weight. */
static void add_slope(const nw_fit *fit, const nw_example *example, const nw_example_row *rows,
                      double slope[NW_SIGNALS]) {
    double odds[NW_SHORTLIST]; /* exp(s), so that a sigmoid of a difference is one division */
    double pulls[NW_SHORTLIST] = {0};
    for (uint32_t row = 0; row < example->rows; row++) {
        double score = 0;
        for (int signal = 0; signal < NW_SIGNALS; signal++) {
            score += fit->weights[signal] * rows[row].logs[signal];
        }
        odds[row] = exp(nw_clamp(score, -300, 300));
    }
    for (uint32_t target = 0; target < example->targets; target++) {
        double rank = 0;
        for (uint32_t row = example->targets; row < example->rows; row++) {
            rank += odds[row] / (odds[row] + odds[target]);
        }
        const double miss = sigmoid((rank - 9.5) / 3);
        const double by_rank = miss * (1 - miss) / 3 + TAIL / (1 + rank);
        const double scale = example->worth * by_rank;
        for (uint32_t row = example->targets; row < example->rows; row++) {
            const double ahead = odds[row] / (odds[row] + odds[target]);
            const double pull = scale * ahead * (1 - ahead);
            pulls[row] += pull;
            pulls[target] -= pull;
        }
    }
    for (uint32_t row = 0; row < example->rows; row++) {
        for (int signal = 0; signal < NW_SIGNALS; signal++) {
            slope[signal] += pulls[row] * rows[row].logs[signal];
        }
    }
}

static void descend(nw_fit *fit, const nw_examples *examples) {
    const uint32_t count = (uint32_t)examples->list.count;
    double slope[NW_SIGNALS] = {0};
    for (int i = 0; i < BATCH; i++) {
        const nw_example *drawn = &examples->list.items[nw_random_below(&fit->random, count)];
        add_slope(fit, drawn, examples->rows.items + drawn->first, slope);
    }
    const double step = fit->steps + 1;
    const double rate =
        RATE * (1 - (step - 1) / fit->last_step) * sqrt(1 - pow(0.99, step)) / (1 - pow(0.9, step));
    for (int signal = 0; signal < NW_SIGNALS; signal++) {
        const double stray = fit->weights[signal] - (signal == FIRST_GUESS ? FIRST_WEIGHT : 0);
        const double whole = slope[signal] * count / BATCH + PULL * stray;
        fit->momentum[signal] += 0.1 * (whole - fit->momentum[signal]);
        fit->variance[signal] += 0.01 * (whole * whole - fit->variance[signal]);
        fit->weights[signal] -= rate * fit->momentum[signal] / (sqrt(fit->variance[signal]) + 1e-4);
    }
}

void nw_fit_step(nw_fit *fit, const nw_examples *examples, nw_blend *blend) {
    if (examples->list.count > 0) {
        descend(fit, examples);
    }
    if (++fit->steps < fit->last_step) {
        return;
    }
    double total = 0;
    for (int signal = 0; signal < NW_SIGNALS; signal++) {
        total += fabs(fit->weights[signal]);
    }
    for (int signal = 0; signal < NW_SIGNALS; signal++) {
        blend->weights[signal] = fit->weights[signal] / total;
    }
}

double nw_blend_closeness(const nw_blend *blend, const nw_reading *reading) {
    float logs[NW_SIGNALS];
    nw_reading_logs(reading, logs);
    double sum = 0;
    for (int signal = 0; signal < NW_SIGNALS; signal++) {
        sum += blend->weights[signal] * (logs[signal] - blend->centres[signal]) /
               blend->spreads[signal];
    }
    return exp(sum);
}
