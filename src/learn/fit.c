#include "learn/fit.h"

#include "base/numbers.h"

#include <math.h>

enum { BATCH = 32, EPOCHS = 16, PRIOR_FEATURE = NW_FEATURE_FROM_6 };

#define PRIOR_WEIGHT 3.0
#define REGULARIZATION 0.05 /* the penalty is half this times |w - prior|^2 */
#define TAIL 0.005          /* c in the loss */
#define RATE 0.1

static double sigmoid(double x) {
    return 1 / (1 + exp(-x));
}

static void standardise(nw_examples *examples, int feature, nw_blend *blend) {
    nw_example_row *rows = examples->rows.items;
    const size_t count = examples->rows.count;
    double sum = 0;
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        sum += rows[i].logs[feature];
        squares += (double)rows[i].logs[feature] * rows[i].logs[feature];
    }
    const double mean = count > 0 ? sum / (double)count : 0;
    const double variance = count > 0 ? squares / (double)count - mean * mean : 0;
    /* A feature that hardly varies here may still vary at a neighbour, so limit its scale. */
    const double deviation = variance > 0.04 ? sqrt(variance) : 0.2;
    for (size_t i = 0; i < count; i++) {
        rows[i].logs[feature] = (float)((rows[i].logs[feature] - mean) / deviation);
    }
    blend->means[feature] = mean;
    blend->deviations[feature] = deviation;
}

void nw_fit_begin(nw_fit *fit, nw_examples *examples, nw_blend *blend) {
    *fit = (nw_fit){.last_step = 1 + (uint32_t)(examples->list.count * EPOCHS / BATCH)};
    fit->weights[PRIOR_FEATURE] = PRIOR_WEIGHT;
    for (int feature = 0; feature < NW_FEATURE_COUNT; feature++) {
        standardise(examples, feature, blend);
    }
}

/* Adds the gradient of the example's loss, by weight. */
static void add_gradient(const nw_fit *fit, const nw_example *example, const nw_example_row *rows,
                         double gradient[NW_FEATURE_COUNT]) {
    double odds[NW_SHORTLIST]; /* exp(s), so that a sigmoid of a difference is one division */
    double by_score[NW_SHORTLIST] = {0};
    for (uint32_t row = 0; row < example->rows; row++) {
        double score = 0;
        for (int feature = 0; feature < NW_FEATURE_COUNT; feature++) {
            score += fit->weights[feature] * rows[row].logs[feature];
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
        const double scale = example->weight * by_rank;
        for (uint32_t row = example->targets; row < example->rows; row++) {
            const double ahead = odds[row] / (odds[row] + odds[target]);
            const double term = scale * ahead * (1 - ahead);
            by_score[row] += term;
            by_score[target] -= term;
        }
    }
    for (uint32_t row = 0; row < example->rows; row++) {
        for (int feature = 0; feature < NW_FEATURE_COUNT; feature++) {
            gradient[feature] += by_score[row] * rows[row].logs[feature];
        }
    }
}

static void descend(nw_fit *fit, const nw_examples *examples) {
    const uint32_t count = (uint32_t)examples->list.count;
    double gradient[NW_FEATURE_COUNT] = {0};
    for (int i = 0; i < BATCH; i++) {
        const nw_example *drawn = &examples->list.items[nw_random_below(&fit->random, count)];
        add_gradient(fit, drawn, examples->rows.items + drawn->first, gradient);
    }
    const double step = fit->steps + 1;
    const double rate =
        RATE * (1 - (step - 1) / fit->last_step) * sqrt(1 - pow(0.99, step)) / (1 - pow(0.9, step));
    for (int feature = 0; feature < NW_FEATURE_COUNT; feature++) {
        const double deviation =
            fit->weights[feature] - (feature == PRIOR_FEATURE ? PRIOR_WEIGHT : 0);
        const double total = gradient[feature] * count / BATCH + REGULARIZATION * deviation;
        fit->momentum[feature] += 0.1 * (total - fit->momentum[feature]);
        fit->variance[feature] += 0.01 * (total * total - fit->variance[feature]);
        fit->weights[feature] -=
            rate * fit->momentum[feature] / (sqrt(fit->variance[feature]) + 1e-4);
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
    for (int feature = 0; feature < NW_FEATURE_COUNT; feature++) {
        total += fabs(fit->weights[feature]);
    }
    for (int feature = 0; feature < NW_FEATURE_COUNT; feature++) {
        blend->weights[feature] = fit->weights[feature] / total;
    }
}

double nw_blend_closeness(const nw_blend *blend, const nw_feature_vector *vector) {
    float logs[NW_FEATURE_COUNT];
    nw_feature_logs(vector, logs);
    double sum = 0;
    for (int feature = 0; feature < NW_FEATURE_COUNT; feature++) {
        sum += blend->weights[feature] * (logs[feature] - blend->means[feature]) /
               blend->deviations[feature];
    }
    return exp(sum);
}
