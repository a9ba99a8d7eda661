/** Each running search borrows arrays the size of the graph, so only a few run at once. */
const SEATS = 3;

/** Admits work to the graph in the order it was asked for. */
export class Gate {
  private free = SEATS;
  private readonly waiting: { seats: number; admit: () => void }[] = [];

  /** For work that reads the graph across several slices. */
  shared<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.run(1, work);
  }

  /** For work that changes it. */
  exclusive<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.run(SEATS, work);
  }

  private async run<Value>(seats: number, work: () => Promise<Value>): Promise<Value> {
    await new Promise<void>((admit) => {
      this.waiting.push({ seats, admit });
      this.admit();
    });
    try {
      return await work();
    } finally {
      this.free += seats;
      this.admit();
    }
  }

  private admit(): void {
    while (this.waiting.length > 0 && this.waiting[0].seats <= this.free) {
      const [{ seats, admit }] = this.waiting.splice(0, 1);
      this.free -= seats;
      admit();
    }
  }
}
