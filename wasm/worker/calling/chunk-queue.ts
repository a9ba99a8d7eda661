import type { SourceChunk } from '../../contract/calls/open.js';

/** Hands the chunks of `feed` calls to the `open` call that reads them. Null ends a source. */
export class ChunkQueue {
  private readonly waiting: { chunk: SourceChunk | null; taken: () => void }[] = [];
  private wake?: () => void;

  put(chunk: SourceChunk | null): Promise<void> {
    return new Promise((taken) => {
      this.waiting.push({ chunk, taken });
      this.wake?.();
    });
  }

  /** The chunks of the next source. */
  async *source(): AsyncGenerator<SourceChunk> {
    for (;;) {
      const next = this.waiting.shift();
      if (next) {
        next.taken();
        if (next.chunk === null) return;
        yield next.chunk;
      } else {
        await new Promise<void>((wake) => {
          this.wake = wake;
        });
      }
    }
  }
}
