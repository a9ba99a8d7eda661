import { quote } from '../../contract/wording.js';

/** Mirrors `nw_fault` in src/read/rows.h. */
const causes: ((culprit: string) => string)[] = [
  () => 'nothing is wrong.',
  () => 'the row is longer than 1 MiB. Check that this is an edge list, and for an unclosed quote.',
  () => 'a quote opens here and never closes. Close it, or remove it.',
  (field) =>
    `text follows the closing quote of ${quote(field)}. Quote the whole field, and double the quotes inside it.`,
  (start) =>
    `an edge needs two nodes, but the row that starts with ${quote(start)} lacks one. Complete it, or remove it.`,
  () => 'a name holds a zero byte, so this is not plain text. Save the file as UTF-8.',
  (weight) =>
    /^\d[\d.]*[.,'\s][\d.,'\s]+$/.test(weight)
      ? `the weight ${quote(weight)} is not a number as the others are written. Use one decimal mark throughout, and nothing between thousands.`
      : `the weight ${quote(weight)} is not a number. Correct it, or open the graph without weights.`,
  (weight) =>
    `the weight ${quote(weight)} is negative. Weights are strengths: correct it, or open the graph without weights.`,
  (weight) =>
    `the weight ${quote(weight)} is too extreme to compute with. Rescale the weights to lie between 1e-100 and 1e100.`,
  (type) => `the type ${quote(type)} is neither Directed nor Undirected. Correct it.`,
  (text) =>
    `expected attributes in braces after two nodes, but found ${quote(text)}. If names hold spaces, write the file with another delimiter.`,
];

/** The rest of a sentence that starts with where the fault is. */
export function describeFault(fault: number, culprit: string): string {
  return causes[fault](culprit);
}
