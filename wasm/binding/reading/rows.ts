import { NearwalkError, outOfMemory } from '../../contract/errors.js';
import { NW_BAD_INPUT } from '../constants.js';
import type { Core, Pointer } from '../core.js';
import { check } from '../status.js';
import { describeFault, fixesFor } from './faults.js';

interface RowsExports {
  rows_new(separator: number, skippedLines: number, dictionaries: boolean): Pointer;
  rows_feed(rows: Pointer, bytes: Pointer, count: number, last: boolean): number;
  rows_next(rows: Pointer): number;
  rows_field_count(rows: Pointer): number;
  rows_field(rows: Pointer, column: number): Pointer;
  rows_line(rows: Pointer): number;
  rows_fault(rows: Pointer): number;
  rows_faulty_field(rows: Pointer): Pointer;
  rows_comments(rows: Pointer): Pointer;
  rows_free(rows: Pointer): void;
}

export interface Row {
  line: number;
  fields: string[];
}

/** How often something happened, and the line where it first did. */
export interface Occurrences {
  count: number;
  line?: number;
}

/** How text is cut into rows. */
export interface Syntax {
  /** A space stands for any run of spaces and tabs. */
  separator: string;
  /** Those of a title. */
  skippedLines?: number;
  /** Whether the third field is NetworkX's dictionary, which runs to the end of its line. */
  dictionaries?: boolean;
}

/** An `nw_rows`: cuts chunks of delimited text into rows. */
export class Rows {
  readonly pointer: Pointer;
  private readonly calls: RowsExports;

  constructor(
    private readonly core: Core,
    { separator, skippedLines = 0, dictionaries = false }: Syntax,
  ) {
    this.calls = core.exports();
    this.pointer = this.calls.rows_new(separator.charCodeAt(0), skippedLines, dictionaries);
    if (this.pointer === 0) throw outOfMemory();
  }

  feed(chunk: Uint8Array, last = false): void {
    const { calls, pointer } = this;
    check(this.core.lend([chunk], (at) => calls.rows_feed(pointer, at, chunk.length, last)));
  }

  /** Consumes the whole rows fed so far. */
  *[Symbol.iterator](): Generator<Row> {
    const { calls, pointer } = this;
    for (;;) {
      this.check(calls.rows_next(pointer));
      const count = calls.rows_field_count(pointer);
      if (count === 0) return;
      const fields: string[] = [];
      while (fields.length < count)
        fields.push(this.text(calls.rows_field(pointer, fields.length)));
      yield { line: calls.rows_line(pointer), fields };
    }
  }

  /** Comment lines after the first row. */
  get comments(): Occurrences {
    return this.core.struct('occurrences').read(this.calls.rows_comments(this.pointer));
  }

  /** For the status of any call that consumes rows. */
  check(status: number): void {
    const { calls, pointer } = this;
    if (status === NW_BAD_INPUT) {
      const line = calls.rows_line(pointer);
      const [fault, field] = [
        calls.rows_fault(pointer),
        this.text(calls.rows_faulty_field(pointer)),
      ];
      const message = `Line ${line}: ${describeFault(fault, field)}`;
      throw new NearwalkError('bad-input', message, { line, fixes: fixesFor(fault, field) });
    }
    check(status);
  }

  free(): void {
    this.calls.rows_free(this.pointer);
  }

  private text(at: Pointer): string {
    const { bytes, length } = this.core.struct('text').read(at);
    return this.core.text(bytes, length);
  }
}
