/*
 * Where the fields that TypeScript reads and writes lie, by the names in wasm/binding/structs.ts.
 * The compiler gives each offset and size, so a struct may change without a word to the binding.
 */
#include "apps/label_scores.h"
#include "apps/recommender.h"
#include "apps/unusual_links.h"
#include "apps/votes.h"
#include "apps/walk_overlap.h"
#include "evaluate/split.h"
#include "evaluate/trial.h"
#include "explain/explanation.h"
#include "export.h"
#include "graph/buffers.h"
#include "graph/edit.h"
#include "groups/leiden.h"
#include "picture/picture.h"
#include "picture/shape.h"
#include "read/edge_list.h"
#include "walk/block/block.h"

#include <string.h>

typedef struct {
    const char *name;
    uint16_t offset;
    uint16_t size;
    bool is_real; /* if not, it is an unsigned integer, a pointer or a struct */
} field;

#define STRUCT(name, type)                                                                         \
    { name, 0, sizeof(type), false }
#define FIELD(name, type, member)                                                                  \
    {                                                                                              \
        name, offsetof(type, member), sizeof((type *)0)->member,                                   \
            _Generic(((type *)0)->member, double                                                   \
                     : true, float                                                                 \
                     : true, default                                                               \
                     : false)                                                                      \
    }

// NOLINTBEGIN(bugprone-sizeof-expression): some members are pointers
static const field fields[] = {
    STRUCT("question", nw_question),
    FIELD("question.sources", nw_question, sources),
    FIELD("question.shares", nw_question, shares),
    FIELD("question.sourceCount", nw_question, source_count),
    FIELD("question.target", nw_question, target),
    FIELD("question.reversed", nw_question, reversed),
    FIELD("question.cache", nw_question, cache),
    FIELD("question.type", nw_question, type),
    FIELD("question.excludeNeighbors", nw_question, exclude_neighbors),
    FIELD("question.allowed", nw_question, allowed),
    FIELD("question.precision", nw_question, precision),
    FIELD("question.novelty", nw_question, novelty),
    FIELD("question.dimensions", nw_question, dimensions),
    FIELD("question.k", nw_question, k),
    FIELD("question.within", nw_question, within),
    FIELD("question.tolerance", nw_question, tolerance),
    FIELD("question.horizon", nw_question, horizon),
    FIELD("question.discount", nw_question, discount),
    FIELD("question.alpha", nw_question, alpha),
    FIELD("question.restart", nw_question, restart),
    FIELD("question.confidence", nw_question, confidence),
    FIELD("question.walks", nw_question, walks),
    FIELD("question.seed", nw_question, seed),

    STRUCT("search", nw_search),
    FIELD("search.rounds", nw_search, answer.rounds),
    FIELD("search.finished", nw_search, answer.finished),
    FIELD("search.converged", nw_search, answer.converged),
    FIELD("search.guarantee", nw_search, answer.guarantee),
    FIELD("search.results", nw_search, answer.results.items),
    FIELD("search.resultCount", nw_search, answer.results.count),
    FIELD("search.unlisted", nw_search, answer.unlisted),
    FIELD("search.nodes", nw_search, answer.explored.nodes),
    FIELD("search.boundary", nw_search, answer.explored.boundary),
    FIELD("search.edges", nw_search, answer.explored.edges),
    FIELD("search.progress", nw_search, progress),
    FIELD("search.alpha", nw_search, answer.alpha),
    FIELD("search.limit", nw_search, answer.limit),
    FIELD("search.work", nw_search, work),

    STRUCT("entry", nw_entry),
    FIELD("entry.node", nw_entry, node),
    FIELD("entry.score", nw_entry, bounds.estimate),
    FIELD("entry.lower", nw_entry, bounds.lower),
    FIELD("entry.upper", nw_entry, bounds.upper),

    STRUCT("explanation", nw_explanation),
    FIELD("explanation.graph", nw_explanation, split.graph),
    FIELD("explanation.a", nw_explanation, split.a),
    FIELD("explanation.b", nw_explanation, split.b),
    FIELD("explanation.factor", nw_explanation, split.weights.factor),
    FIELD("explanation.byStrength", nw_explanation, split.weights.by_strength),
    FIELD("explanation.horizon", nw_explanation, split.weights.horizon),
    FIELD("explanation.bothWays", nw_explanation, split.weights.both_ways),
    FIELD("explanation.tolerance", nw_explanation, split.tolerance),
    FIELD("explanation.legs", nw_explanation, legs),
    FIELD("explanation.legsToWalk", nw_explanation, legs_to_walk),
    FIELD("explanation.hops", nw_explanation, hops),
    FIELD("explanation.direct", nw_explanation, direct),
    FIELD("explanation.shared", nw_explanation, shared.items),
    FIELD("explanation.sharedCount", nw_explanation, shared.count),
    FIELD("explanation.via", nw_explanation, via.items),
    FIELD("explanation.viaCount", nw_explanation, via.count),
    FIELD("explanation.paths", nw_explanation, paths.items),
    FIELD("explanation.pathNodeCount", nw_explanation, paths.count),

    STRUCT("picture", nw_picture),
    FIELD("picture.nodes", nw_picture, nodes.items),
    FIELD("picture.nodeCount", nw_picture, nodes.count),
    FIELD("picture.edges", nw_picture, edges.items),
    FIELD("picture.edgeCount", nw_picture, edges.count),

    STRUCT("pictureEdge", nw_picture_edge),
    FIELD("pictureEdge.source", nw_picture_edge, source),
    FIELD("pictureEdge.target", nw_picture_edge, target),
    FIELD("pictureEdge.weight", nw_picture_edge, weight),

    STRUCT("hopCounts", nw_hop_counts),
    FIELD("hopCounts.items", nw_hop_counts, items),
    FIELD("hopCounts.count", nw_hop_counts, count),

    STRUCT("hopCount", nw_hop_count),
    FIELD("hopCount.explored", nw_hop_count, explored),
    FIELD("hopCount.ranked", nw_hop_count, ranked),

    STRUCT("block", nw_block),
    FIELD("block.done", nw_block, done),
    FIELD("block.returnTimes", nw_block, return_times),
    FIELD("block.rows", nw_block, rows),
    FIELD("block.results", nw_block, results.items),
    FIELD("block.resultCount", nw_block, results.count),

    STRUCT("blockRow", nw_block_row),
    FIELD("blockRow.unlisted", nw_block_row, unlisted),
    FIELD("blockRow.resultCount", nw_block_row, result_count),
    FIELD("blockRow.isProved", nw_block_row, is_proved),

    STRUCT("graph", nw_graph),

    STRUCT("buffer", nw_buffer),
    FIELD("buffer.bytes", nw_buffer, bytes),
    FIELD("buffer.size", nw_buffer, size),

    STRUCT("change", nw_change),
    FIELD("change.from", nw_change, from),
    FIELD("change.to", nw_change, to),
    FIELD("change.weight", nw_change, weight),

    STRUCT("text", nw_text),
    FIELD("text.bytes", nw_text, bytes),
    FIELD("text.length", nw_text, length),

    STRUCT("occurrences", nw_occurrences),
    FIELD("occurrences.count", nw_occurrences, count),
    FIELD("occurrences.line", nw_occurrences, line),

    STRUCT("layout", nw_layout),
    FIELD("layout.source", nw_layout, source),
    FIELD("layout.target", nw_layout, target),
    FIELD("layout.weight", nw_layout, weight),
    FIELD("layout.direction", nw_layout, direction),
    FIELD("layout.time", nw_layout, time),
    FIELD("layout.width", nw_layout, width),
    FIELD("layout.firstLine", nw_layout, first_line),
    FIELD("layout.decimalMark", nw_layout, decimal_mark),
    FIELD("layout.sourceLabel", nw_layout, source_label),
    FIELD("layout.targetLabel", nw_layout, target_label),
    FIELD("layout.split", nw_layout, split),
    FIELD("layout.keepsLabels", nw_layout, keeps_labels),
    FIELD("layout.hasThousands", nw_layout, has_thousands),
    FIELD("layout.dayFirst", nw_layout, day_first),
    FIELD("layout.allowsNegatives", nw_layout, allows_negatives),
    FIELD("layout.dropsNegatives", nw_layout, drops_negatives),
    FIELD("layout.skipsGaps", nw_layout, skips_gaps),
    FIELD("layout.skipsAllGaps", nw_layout, skips_all_gaps),

    STRUCT("findings", nw_findings),
    FIELD("findings.edges", nw_findings, edges),
    FIELD("findings.zeroWeights", nw_findings, zero_weights),
    FIELD("findings.missingWeights", nw_findings, missing_weights),
    FIELD("findings.missingTimes", nw_findings, missing_times),
    FIELD("findings.wideRows", nw_findings, wide_rows),
    FIELD("findings.negativeWeights", nw_findings, negative_weights),
    FIELD("findings.incompleteRows", nw_findings, incomplete_rows),
    FIELD("findings.markedRows", nw_findings, marked_rows),
    FIELD("findings.directedRows", nw_findings, directed_rows),
    FIELD("findings.undirectedRows", nw_findings, undirected_rows),

    STRUCT("merges", nw_merges),
    FIELD("merges.repeats", nw_merges, repeats),
    FIELD("merges.weak", nw_merges, weak),
    FIELD("merges.mirrored", nw_merges, mirrored),

    STRUCT("timeline", nw_timeline),
    FIELD("timeline.count", nw_timeline, count),

    STRUCT("split", nw_split),
    FIELD("split.training", nw_split, training),
    FIELD("split.held", nw_split, held),

    STRUCT("trial", nw_trial),
    FIELD("trial.isGraded", nw_trial, is_graded),
    FIELD("trial.recall", nw_trial, recall),
    FIELD("trial.auc", nw_trial, auc),

    STRUCT("labelScores", nw_label_scores),
    FIELD("labelScores.values", nw_label_scores, values),
    FIELD("labelScores.progress", nw_label_scores, progress),
    FIELD("labelScores.finished", nw_label_scores, finished),

    STRUCT("vote", nw_vote),
    FIELD("vote.score", nw_vote, score),
    FIELD("vote.label", nw_vote, label),

    STRUCT("recommender", nw_recommender),
    FIELD("recommender.owned", nw_recommender, layers[NW_OWNED].count),
    FIELD("recommender.peers", nw_recommender, layers[NW_PEERS].count),
    FIELD("recommender.results", nw_recommender, best.kept.items),
    FIELD("recommender.resultCount", nw_recommender, best.kept.count),

    STRUCT("reason", nw_reason),
    FIELD("reason.share", nw_reason, share),
    FIELD("reason.owned", nw_reason, owned),
    FIELD("reason.peer", nw_reason, peer),
    FIELD("reason.peers", nw_reason, peers),

    STRUCT("leiden", nw_leiden),
    FIELD("leiden.groupOf", nw_leiden, node_of),
    FIELD("leiden.groupCount", nw_leiden, level.count),
    FIELD("leiden.inside", nw_leiden, level.inside),
    FIELD("leiden.ends", nw_leiden, level.ends.items),
    FIELD("leiden.weights", nw_leiden, level.weights.items),
    FIELD("leiden.arcCount", nw_leiden, level.ends.count),
    FIELD("leiden.modularity", nw_leiden, modularity),

    STRUCT("unusualLinks", nw_unusual_links),
    FIELD("unusualLinks.done", nw_unusual_links, done),
    FIELD("unusualLinks.resultCount", nw_unusual_links, best.kept.count),

    STRUCT("unusualLink", nw_unusual_link),
    FIELD("unusualLink.source", nw_unusual_link, source),
    FIELD("unusualLink.target", nw_unusual_link, target),
    FIELD("unusualLink.score", nw_unusual_link, score),
    FIELD("unusualLink.sourceDegree", nw_unusual_link, degrees[0]),
    FIELD("unusualLink.targetDegree", nw_unusual_link, degrees[1]),
    FIELD("unusualLink.pathsOfTwo", nw_unusual_link, paths[0]),
    FIELD("unusualLink.pathsOfThree", nw_unusual_link, paths[1]),

    STRUCT("walkOverlap", nw_walk_overlap),
    FIELD("walkOverlap.cosine", nw_walk_overlap, cosine),
    FIELD("walkOverlap.first", nw_walk_overlap, shared[0]),
    FIELD("walkOverlap.second", nw_walk_overlap, shared[1]),
    FIELD("walkOverlap.third", nw_walk_overlap, shared[2]),
};
// NOLINTEND(bugprone-sizeof-expression)

/* Writes the field's offset, its size and whether it is real. False if there is no such field. */
bool NW_EXPORT(layout_of)(const char *name, uint32_t layout[3]) {
    for (const field *row = fields; row < fields + sizeof fields / sizeof *fields; row++) {
        if (strcmp(row->name, name) == 0) {
            layout[0] = row->offset;
            layout[1] = row->size;
            layout[2] = row->is_real;
            return true;
        }
    }
    return false;
}
