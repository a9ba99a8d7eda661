/** What is refused as too large. docs/formats.md states each figure. */
import { NearwalkError } from '../contract/errors.js';
import { plural } from '../contract/wording/numbers.js';

const MIB = 2 ** 20;

export const LIMITS = {
  /** After unpacking. */
  bytes: 8192 * MIB,
  /** Up to here, a file may expand however much. Beyond, `packing` to 1 at most. */
  freelyPackedBytes: 128 * MIB,
  packing: 200,
  /** Archives, Parquet and Arrow are held whole, as their tables of contents come last. */
  archiveBytes: 1024 * MIB,
  archiveFiles: 10_000,
  /** So are JSON and GML, and DOT, whose parser is slow. */
  documentBytes: 256 * MIB,
  dotBytes: 16 * MIB,
  dotTokens: 2e6,
  /** Attributes with a default, which each node or edge then holds. */
  declaredAttributes: 1000,
  lineBytes: MIB,
  /** A tag or a text of XML, which may hold a picture. */
  xmlTokenBytes: 16 * MIB,
  nesting: 100,
  nodes: 50e6,
  edges: 200e6,
  /** Nodes that are only counted in a heading, or that have a record of their own. */
  declaredNodes: 10e6,
  /** Values that are held outside the core: attributes, shared strings, parts of a JSON file. */
  values: 30e6,
  /** Rows times columns of one row group of Parquet, which is held at once. */
  groupValues: 64e6,
} as const;

/** What a value in memory counts as, beside its text. */
export const VALUE_BYTES = 16;

export function tooLarge(message: string, line?: number): NearwalkError {
  if (line === undefined) return new NearwalkError('too-large', message);
  return new NearwalkError('too-large', `Line ${line}: ${message}`, { line });
}

export function checkCount(count: number, most: number, noun: string): void {
  if (count > most) throw tooLarge(`The file has more than ${plural(most, noun)}, the limit.`);
}

export function checkBytes(bytes: number, most: number, kind: string): void {
  if (bytes > most) throw tooLarge(`The limit for ${kind} is ${most / MIB} MiB. This is larger.`);
}

export function checkNesting(depth: number, line?: number, most: number = LIMITS.nesting): void {
  if (depth > most) throw tooLarge(`the file nests more than ${most} levels deep.`, line);
}

export function checkUnpacking(packed: number, unpacked: number): void {
  if (unpacked > LIMITS.freelyPackedBytes && unpacked > LIMITS.packing * packed) {
    throw tooLarge(
      `The file expands to over ${LIMITS.packing} times its size and over ${LIMITS.freelyPackedBytes / MIB} MiB, the limit. If you trust it, unpack it first, or save it as CSV.`,
    );
  }
}

/** Adds the bytes that are about to be made, and refuses them if the sum is too large. */
export type Counter = (bytes: number) => void;

/** Holds each step of reading against the file as it was given, so that steps cannot multiply. */
export class Expansion {
  /** The bytes of the file so far. */
  given = 0;

  counter(): Counter {
    let made = 0;
    return (bytes) => {
      made += bytes;
      checkUnpacking(this.given, made);
    };
  }
}
