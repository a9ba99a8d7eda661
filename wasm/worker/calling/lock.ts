/** Each running search borrows arrays the size of the graph, so only a few run at once. */
const MOST_READERS = 3;

/** Admits work to the graph in the order it was asked for. */
export class ReadWriteLock {
  private free = MOST_READERS;
  private readonly waiting: { slots: number; admit: () => void }[] = [];

  /** For work that reads the graph across several slices. */
  shared<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.run(1, work);
  }

  /** For work that changes it. */
  exclusive<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.run(MOST_READERS, work);
  }

  private async run<Value>(slots: number, work: () => Promise<Value>): Promise<Value> {
    await new Promise<void>((admit) => {
      this.waiting.push({ slots, admit });
      this.admit();
    });
    try {
      return await work();
    } finally {
      this.free += slots;
      this.admit();
    }
  }

  private admit(): void {
    while (this.waiting.length > 0 && this.waiting[0].slots <= this.free) {
      const [{ slots, admit }] = this.waiting.splice(0, 1);
      this.free -= slots;
      admit();
    }
  }
}
