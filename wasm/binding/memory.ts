/** The module's memory, and the views of it on which the generated `#core` is built. */
import { outOfMemory } from '../contract/errors.js';

type TypedArray = ArrayBufferView & { length: number };
type Exports = Record<string, (...args: (number | bigint)[]) => number>;

export interface StructType<View> {
  new (memory: Memory, address: number): View;
  readonly size: number;
}

/** For a pointer to const: a struct that is there already, or the fields of one or of several. */
export type Given<View, Fields> = View | Fields | readonly Fields[];

/** A pointer to numbers. */
export class Numbers<Items> {
  constructor(
    private readonly memory: Memory,
    readonly address: number,
    private readonly Items: new (buffer: ArrayBuffer, start: number, count: number) => Items,
  ) {}

  /** Growth detaches the array, so it lasts only until the next call of the core. */
  take(count: number): Items {
    return new this.Items(this.memory.buffer, this.address, count);
  }
}

/** A pointer to a struct, or to the first of several. Its getters read the memory as it is. */
export class Struct {
  // Only declared, as a field's definition would cost each of the many views a further call.
  declare readonly memory: Memory;
  declare readonly address: number;

  constructor(memory: Memory, address: number) {
    this.memory = memory;
    this.address = address;
  }

  at(index: number): this {
    const Type = this.constructor as StructType<this>;
    return new Type(this.memory, this.address + index * Type.size);
  }

  take(count: number): this[] {
    const structs: this[] = [];
    for (let index = 0; index < count; index++) structs.push(this.at(index));
    return structs;
  }
}

/** What an `NW_ARRAY` holds. */
export function itemsOf<Items>(array: {
  items: { take(count: number): Items };
  count: number;
}): Items {
  return array.items.take(array.count);
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** The fields of an `nw_text`. */
export function toText(text: string): { bytes: Uint8Array; length: number } {
  const bytes = encoder.encode(text);
  return { bytes, length: bytes.length };
}

export function fromText(text: { bytes: Numbers<Uint8Array>; length: number }): string {
  return decoder.decode(text.bytes.take(text.length));
}

const bytesOf = (array: TypedArray) =>
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

const PAGE_BYTES = 1 << 16;
const MOST_BYTES_AHEAD = 256 << 20;
const RESULT_BYTES = 1024;

export class Memory {
  /** Growth replaces these two. */
  buffer: ArrayBuffer;
  view: DataView;
  protected readonly exports: Exports;
  /** Where a function leaves a pointer or a struct that it gives, until the next call. */
  protected readonly result: number;
  private readonly allocatorAddress: number;
  private readonly pages: WebAssembly.Memory;
  private readonly loans: { address: number; copyBack?: Uint8Array }[] = [];

  constructor({ exports }: WebAssembly.Instance) {
    this.exports = exports as Exports;
    this.pages = exports.memory as WebAssembly.Memory;
    this.exports._initialize();
    this.allocatorAddress = this.exports.nw_default_allocator();
    this.result = this.allocate(RESULT_BYTES);
    this.buffer = this.pages.buffer;
    this.view = new DataView(this.buffer);
  }

  /**
   * Each growth sets off a collection of all of JavaScript's garbage, which can take longer than a
   * query, so one is made to serve for many. In proportion, as phones count untouched pages too.
   */
  protected onGrowth(): void {
    const ahead = Math.min(2 * this.pages.buffer.byteLength, MOST_BYTES_AHEAD);
    try {
      this.pages.grow(ahead / PAGE_BYTES);
    } catch {
      // Near the limit, memory grows only as it is needed.
    }
    this.buffer = this.pages.buffer;
    this.view = new DataView(this.buffer);
  }

  /** Structs of all zeros, which the caller must release. */
  create<View>(Type: StructType<View>, count = 1): View {
    const address = this.allocate(count * Type.size);
    this.bytes({ address }, count * Type.size).fill(0);
    return new Type(this, address);
  }

  release({ address }: { address: number }): void {
    this.exports.nw_free(this.allocatorAddress, address);
  }

  /** The same for the length of `use`. */
  using<View extends Struct, Value>(
    Type: StructType<View>,
    count: number,
    use: (first: View) => Value,
  ): Value {
    const first = this.create(Type, count);
    try {
      return use(first);
    } finally {
      this.release(first);
    }
  }

  /** Lasts only until the next call of the core. */
  bytes({ address }: { address: number }, count: number): Uint8Array {
    return new Uint8Array(this.buffer, address, count);
  }

  /** Takes the view only once the value is there, as lending that may grow the memory. */
  setPointer(address: number, value: number): void {
    this.view.setUint32(address, value, true);
  }

  /** Copies an array in until the next call ends, and then back if asked. Text gets a NUL. */
  lend(given: Numbers<unknown> | TypedArray | string, copiesBack: boolean): number {
    if (given instanceof Numbers) return given.address;
    const bytes = typeof given === 'string' ? encoder.encode(`${given}\0`) : bytesOf(given);
    const loan = { address: this.allocate(bytes.length), copyBack: copiesBack ? bytes : undefined };
    this.loans.push(loan);
    this.bytes(loan, bytes.length).set(bytes);
    return loan.address;
  }

  /** Makes structs of the fields until the next call ends. A field that is not given is zero. */
  lendStructs<Fields>(
    Type: StructType<Struct & { fill(fields: Fields): unknown }>,
    given: Given<Struct, NoInfer<Fields>>,
  ): number {
    if (given instanceof Type) return given.address;
    const all = (Array.isArray(given) ? given : [given]) as Fields[];
    const first = this.create(Type, all.length);
    this.loans.push({ address: first.address });
    for (let index = 0; index < all.length; index++) first.at(index).fill(all[index]);
    return first.address;
  }

  protected endLoans(): void {
    for (let loan = this.loans.pop(); loan; loan = this.loans.pop()) {
      loan.copyBack?.set(this.bytes(loan, loan.copyBack.length));
      this.release(loan);
    }
  }

  /** Addresses above 2 GB arrive negative. */
  private allocate(bytes: number): number {
    const address =
      bytes < 2 ** 31 ? this.exports.nw_alloc(this.allocatorAddress, bytes, 1) >>> 0 : 0;
    if (address === 0) throw outOfMemory();
    return address;
  }
}
