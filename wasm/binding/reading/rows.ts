import { NW_BAD_INPUT, nw_rows } from '#core';
import { NearwalkError } from '../../contract/errors.js';
import { type Core, isRefusal } from '../core.js';
import { fromText, itemsOf } from '../memory.js';
import { describeFault, fixesFor } from './faults.js';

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
  readonly struct: nw_rows;

  constructor(
    private readonly core: Core,
    { separator, skippedLines, dictionaries }: Syntax,
  ) {
    const fields = { separator: separator.charCodeAt(0), skippedLines, dictionaries };
    this.struct = core.create(nw_rows).fill({ allocator: core.allocator, ...fields });
  }

  feed(chunk: Uint8Array, last = false): void {
    this.core.nw_rows_feed(this.struct, chunk, chunk.length, last);
  }

  /** Consumes the whole rows fed so far. */
  *[Symbol.iterator](): Generator<Row> {
    const { core, struct } = this;
    const { fields } = struct;
    const next = () => core.nw_rows_next(struct);
    for (this.consume(next); fields.count > 0; this.consume(next)) {
      yield { line: struct.line, fields: itemsOf(fields).map(fromText) };
    }
  }

  /** Comment lines after the first row. */
  get comments(): Occurrences {
    return this.struct.comments.copy();
  }

  /** Makes a call of the core that consumes rows, and says why if one is refused. */
  consume(call: () => void): void {
    try {
      call();
    } catch (error) {
      if (!isRefusal(error, NW_BAD_INPUT)) throw error;
      const { line, fault, faultyField } = this.struct;
      const field = fromText(faultyField);
      const message = `Line ${line}: ${describeFault(fault, field)}`;
      throw new NearwalkError('bad-input', message, { line, fixes: fixesFor(fault, field) });
    }
  }

  free(): void {
    this.core.nw_rows_free(this.struct);
    this.core.release(this.struct);
  }
}
