import type { Parcel } from '../../contract/chunks.js';

/** Hands the parcels of `feed` calls to the `open` call that reads them. Null ends a source. */
export class Inbox {
  private readonly waiting: { parcel: Parcel | null; taken: () => void }[] = [];
  private wake?: () => void;

  /** Resolves when the parcel is taken, which is what holds the sender back. */
  put(parcel: Parcel | null): Promise<void> {
    return new Promise((taken) => {
      this.waiting.push({ parcel, taken });
      this.wake?.();
    });
  }

  /** The parcels of the next source. */
  async *source(): AsyncGenerator<Parcel> {
    for (;;) {
      const next = this.waiting.shift();
      if (next) {
        next.taken();
        if (next.parcel === null) return;
        yield next.parcel;
      } else {
        await new Promise<void>((wake) => {
          this.wake = wake;
        });
      }
    }
  }
}
