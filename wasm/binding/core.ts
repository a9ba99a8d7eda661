import { NearwalkError, outOfMemory } from '../contract/errors.js';
import { type FieldLayout, type FieldOf, STRUCTS, Struct, type StructName } from './structs.js';

/** An address in the module's memory. It never leaves wasm/binding/. */
export type Pointer = number;

interface MemoryExports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  memory_allocate(bytes: number): Pointer;
  memory_release(block: Pointer): void;
  layout_of(name: Pointer, layout: Pointer): number;
}

type Numbers = Uint8Array | Uint32Array | Float64Array;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** 256 MB. */
const PAGES_AHEAD = 1 << 12;

/**
 * Each growth sets off a collection of all of JavaScript's garbage, which can take longer than a
 * query, so one is made to serve for many. Pages that are never touched cost nothing.
 */
function growAhead(memory: WebAssembly.Memory | undefined): void {
  try {
    memory?.grow(PAGES_AHEAD);
  } catch {
    // Near the limit, memory grows only as it is needed.
  }
}

/**
 * One instance of the C core. Addresses above 2 GB arrive negative and growth detaches every
 * view, so all access goes through these methods, and a view lasts only until the next call.
 */
export class Core {
  private readonly structs = new Map<StructName, unknown>();

  private constructor(private readonly base: MemoryExports) {}

  static async load(bytes: BufferSource): Promise<Core> {
    let base: MemoryExports | undefined;
    const { instance } = await WebAssembly.instantiate(bytes, {
      env: { emscripten_notify_memory_growth: () => growAhead(base?.memory) },
    });
    base = instance.exports as unknown as MemoryExports;
    base._initialize();
    return new Core(base);
  }

  /** The module's functions, typed by the binding that knows them. */
  exports<Exports>(): Exports {
    return this.base as Exports;
  }

  allocate(bytes: number): Pointer {
    const block = bytes < 2 ** 31 ? this.base.memory_allocate(bytes) : 0;
    if (block === 0) throw outOfMemory();
    return block;
  }

  /** A struct of all zeros, which the caller must release. */
  create(name: StructName): Pointer {
    const { size } = this.struct(name);
    const block = this.allocate(size);
    this.bytes(block, size).fill(0);
    return block;
  }

  release(block: Pointer): void {
    this.base.memory_release(block);
  }

  struct<Name extends StructName>(name: Name): Struct<FieldOf<Name>> {
    if (!this.structs.has(name)) {
      const fields = STRUCTS[name].map(
        (field) => [field, this.layout(`${name}.${field}`)] as const,
      );
      this.structs.set(name, new Struct(this.layout(name).size, new Map(fields), this.base.memory));
    }
    return this.structs.get(name) as Struct<FieldOf<Name>>;
  }

  bytes(at: Pointer, count: number): Uint8Array {
    return new Uint8Array(this.base.memory.buffer, at >>> 0, count);
  }

  words(at: Pointer, count: number): Uint32Array {
    return new Uint32Array(this.base.memory.buffer, at >>> 0, count);
  }

  doubles(at: Pointer, count: number): Float64Array {
    return new Float64Array(this.base.memory.buffer, at >>> 0, count);
  }

  text(at: Pointer, length: number): string {
    return decoder.decode(this.bytes(at, length));
  }

  /** Copies the inputs in for the length of one call. A string goes as UTF-8, ended by NUL. */
  lend<Value>(inputs: (Numbers | string)[], use: (...pointers: Pointer[]) => Value): Value {
    const pointers: Pointer[] = [];
    try {
      for (const input of inputs) {
        const data = typeof input === 'string' ? encoder.encode(`${input}\0`) : input;
        const block = this.allocate(data.byteLength);
        pointers.push(block);
        const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
        this.bytes(block, bytes.length).set(bytes);
      }
      return use(...pointers);
    } finally {
      for (const block of pointers) this.release(block);
    }
  }

  private layout(name: string): FieldLayout {
    return this.lend([name, new Uint32Array(3)], (text, found) => {
      if (!this.base.layout_of(text, found)) {
        throw new NearwalkError('internal', `The engine has no layout for ${name}.`);
      }
      const [offset, size, isReal] = this.words(found, 3);
      return { offset, size, isReal: isReal !== 0 };
    });
  }
}
