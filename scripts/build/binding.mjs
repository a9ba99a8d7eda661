/**
 * The core's headers -> build/core.ts, which wasm/binding/ imports as `#core`: every constant, a
 * method for each exported function, and a class for each struct that those reach. Of a struct that
 * TypeScript neither fills nor copies, the class has only the members that wasm/binding/ names.
 * That keeps the algorithms' inner state out of the worker's script.
 */
import { existsSync, renameSync } from 'node:fs';
import { fingerprint, inRoot, listFiles, readText, writeText } from '../lib/files.mjs';
import { ScriptError } from '../lib/processes.mjs';
import { readDeclarations } from './c-types.mjs';

/** @typedef {import('./c-types.mjs').Entry} Entry */
/** @typedef {ReturnType<typeof readDeclarations>['functions'][number]} Exported */

/**
 * How a number, a pointer or a struct crosses. The functions take and give source text.
 * @typedef {object} Crossing
 * @property {string} stored the name of its accessors in a DataView; a struct has none
 * @property {string} type what TypeScript gets
 * @property {(raw: string, memory: string) => string} wrap from the number, or a struct's address
 * @property {string} input what TypeScript may give
 * @property {(value: string, memory: string) => string} unwrap
 */

const OUTPUT = 'build/core.ts';
const GENERATOR = ['scripts/build/binding.mjs', 'scripts/build/c-types.mjs'];

/** The names of a Struct's own properties. A member with one of them does not cross. */
const TAKEN = ['memory', 'address', 'at', 'take', 'fill', 'copy'];

/** @type {Set<Entry>} The structs that have been met, and so need a class. */
const structs = new Set();
/** @type {Set<Entry | undefined>} Those that the core hands out, and TypeScript never fills. */
const handedOut = new Set();
/** @type {Set<Entry | undefined>} The others that a function takes, and those within them. */
const filled = new Set();

/** @param {string} name */
const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

/** @type {(type: Entry | undefined) => Entry | undefined} Without its aliases and qualifiers. */
const bare = (type) =>
  /typedef|const|restrict|enumeration/.test(type?.kind ?? '') ? bare(type?.base) : type;

/** @type {(type: Entry | undefined) => Entry | undefined} What a pointer points to. */
const pointee = (type) =>
  bare(type)?.kind === 'pointer_type' ? bare(bare(type)?.base) : undefined;

/** @type {(type: Entry) => Crossing | undefined} */
function ofNumber({ kind, size }) {
  if (!/signed|float|boolean/.test(kind)) return undefined;
  const family = kind === 'float' ? 'Float' : kind === 'signed' ? 'Int' : 'Uint';
  const isBig = size === 64 && kind !== 'float';
  const type = kind === 'boolean' ? 'boolean' : 'number';
  return {
    stored: `${isBig ? 'Big' : ''}${family}${size}`,
    type,
    wrap: (raw) => (kind === 'boolean' ? `${raw} !== 0` : isBig ? `Number(${raw})` : raw),
    input: type,
    unwrap: (value) =>
      isBig ? `BigInt(${value})` : kind === 'boolean' ? `Number(${value})` : value,
  };
}

/** @type {(struct: Entry, isConst: boolean) => Crossing} */
function ofStruct(struct, isConst) {
  const { name } = struct;
  const lends = isConst && !handedOut.has(struct);
  structs.add(struct);
  return {
    stored: '',
    type: name,
    wrap: (address, memory) => `new ${name}(${memory}, ${address})`,
    input: lends ? `Given<${name}, ${name}_fields>` : name,
    unwrap: (value, memory) =>
      lends ? `${memory}.lendStructs(${name}, ${value})` : `${value}.address`,
  };
}

/** @type {(pointer: Entry, owner: string) => Crossing | undefined} */
function ofPointer({ base }, owner) {
  const [target, isConst] = [bare(base), base?.kind === 'const_type'];
  if (target?.kind === 'structure_type') {
    target.name ||= owner;
    return target.size > 0 ? { ...ofStruct(target, isConst), stored: 'Uint32' } : undefined;
  }
  const element = target ? ofNumber(target)?.stored : 'Uint8';
  if (!element) return undefined;
  const array = `${element}Array`;
  const input = `Numbers<${array}> | ${array}${target?.name === 'char' ? ' | string' : ''}`;
  return {
    stored: 'Uint32',
    type: `Numbers<${array}>`,
    wrap: (address, memory) => `new Numbers<${array}>(${memory}, ${address}, ${array})`,
    input: target ? input : '{ address: number }',
    unwrap: (value, memory) =>
      target ? `${memory}.lend(${value}, ${!isConst})` : `${value}.address`,
  };
}

/**
 * Nothing for what cannot cross, such as a pointer to a function.
 * @param {Entry | undefined} declared
 * @param {string} owner the name for a struct that has none
 * @returns {Crossing | undefined}
 */
function crossingOf(declared, owner) {
  const type = bare(declared);
  if (type?.kind === 'pointer_type') return ofPointer(type, owner);
  if (type?.kind !== 'structure_type') return type && ofNumber(type);
  type.name ||= owner;
  return ofStruct(type, true);
}

/** @type {(struct: Entry) => boolean} Whether it holds only numbers, however deep. */
const isPlain = ({ parts }) =>
  parts.every((member) => {
    const type = /** @type {Entry} */ (bare(member?.base));
    return type.kind === 'structure_type' ? isPlain(type) : ofNumber(type);
  });

/**
 * A member's getter and, if it can be given, its line in `fill` and in that method's parameter.
 * @param {Entry} member
 * @param {string} owner
 * @returns {{ getter: string, copy?: string, field?: string, fill?: string } | undefined}
 */
function memberOf({ name: cName, base, offset, size }, owner) {
  const [name, type] = [camelCase(cName), /** @type {Entry} */ (bare(base))];
  const isArray = type.kind === 'array_type';
  const crossing = crossingOf(isArray ? type.base : type, `${owner}$${cName}`);
  if (!crossing || TAKEN.includes(name)) return undefined;
  const { stored, wrap, unwrap, input } = crossing;
  const at = `this.address + ${Math.floor(offset / 8)}`;
  const order = stored.endsWith('8') ? '' : ', true';
  /** @param {string} value */
  const getter = (value) => `get ${name}() { return ${value}; }`;

  if (isArray) {
    const first = ofPointer(type, '')?.wrap(at, 'this.memory');
    const all = `${first}.take(${size / (bare(type.base)?.size ?? 1)})`;
    if (stored) return first ? { getter: getter(all) } : undefined;
    const fill = `for (const [at, each] of fields.${name}.entries()) this.${name}[at].fill(each);`;
    return { getter: getter(all), field: `${crossing.type}_fields[]`, fill };
  }
  if (!stored) {
    const fill = `this.${name}.fill(fields.${name});`;
    return {
      getter: getter(wrap(at, 'this.memory')),
      copy: '.copy()',
      field: `${crossing.type}_fields`,
      fill,
    };
  }
  if (size < type.size) {
    const word = `this.memory.view.getUint32(this.address + ${4 * Math.floor(offset / 32)}, true)`;
    return { getter: getter(`(${word} >>> ${offset % 32}) & ${2 ** size - 1}`) };
  }
  const value = unwrap(`fields.${name}`, 'memory');
  return {
    getter: getter(wrap(`this.memory.view.get${stored}(${at}${order})`, 'this.memory')),
    field: input,
    fill:
      type.kind === 'pointer_type'
        ? `memory.setPointer(address + ${offset / 8}, ${value});`
        : `memory.view.set${stored}(address + ${offset / 8}, ${value}${order});`,
  };
}

/**
 * @param {Entry} struct
 * @param {Set<string>} words those of the binding's source
 */
function classOf(struct, words) {
  const { name, size, parts } = struct;
  const isWhole = filled.has(struct) || isPlain(struct);
  const members = /** @type {Entry[]} */ (parts).flatMap((part) => {
    const member = (isWhole || words.has(camelCase(part.name))) && memberOf(part, name);
    return member ? [{ ...member, name: camelCase(part.name) }] : [];
  });
  const given = members.filter(({ fill }) => fill && filled.has(struct));
  const copies = members.map(({ name, copy = '' }) => `${name}: this.${name}${copy}`);
  const fill = [
    `  fill(fields: ${name}_fields): this {`,
    ...(given.some(({ fill }) => fill?.startsWith('memory'))
      ? ['    const { memory, address } = this;']
      : []),
    ...given.map(({ name, fill }) => `    if (fields.${name} !== undefined) ${fill}`),
    '    return this;\n  }',
  ];
  return [
    `export interface ${name}_fields {`,
    ...given.map(({ name, field }) => `  ${name}?: ${field};`),
    `}\nexport class ${name} extends Struct {`,
    `  static readonly size = ${size / 8};`,
    ...members.map(({ getter }) => `  ${getter}`),
    ...(isPlain(struct) ? [`  copy() { return { ${copies.join(', ')} }; }`] : []),
    ...(given.length > 0 ? fill : []),
    '}',
  ].join('\n');
}

/** @param {Entry | undefined} type of a parameter, or of a member of a struct that is filled */
function noteFilled(type) {
  const inner = bare(type);
  if (inner?.kind === 'pointer_type' || inner?.kind === 'array_type') noteFilled(inner.base);
  if (inner?.kind !== 'structure_type' || handedOut.has(inner) || filled.has(inner)) return;
  filled.add(inner);
  for (const member of inner.parts) noteFilled(member?.base);
}

/**
 * A status is checked, and the method gives what the function put in a last parameter `T **`.
 * @param {Exported} exported
 */
function methodOf({ name, result, parameters }) {
  /** @param {Entry | undefined} type */
  const crossing = (type) => {
    const found = crossingOf(type, name);
    if (found) return found;
    throw new ScriptError(`${name} has a parameter or a result that cannot cross to TypeScript.`);
  };
  const out = pointee(parameters.at(-1)?.type);
  const made = out?.kind === 'pointer_type' ? crossing(out) : undefined;
  const inputs = parameters
    .slice(0, made && -1)
    .map(({ name, type }) => ({ ...crossing(type), name: camelCase(name) }));
  const args = inputs.map(({ name, unwrap }) => unwrap(name, 'this'));
  /** @param {string[]} all */
  const call = (...all) => `this.exports.${name}(${all.join(', ')})`;

  let body = `${call(...args)};`;
  if (made) {
    const value = made.wrap('this.view.getUint32(this.result, true)', 'this');
    body = `this.check(${call(...args, 'this.result')}); return ${value};`;
  } else if (result?.name === 'nw_status') {
    body = `this.check(${call(...args)});`;
  } else if (result) {
    const { stored, wrap } = crossing(result);
    body = stored
      ? `return ${wrap(call(...args) + (stored === 'Uint32' ? ' >>> 0' : ''), 'this')};`
      : `${call('this.result', ...args)}; return ${wrap('this.result', 'this')};`;
  }
  const signature = inputs.map(({ name, input }) => `${name}: ${input}`).join(', ');
  if (body.includes('this.lend')) body = `try { ${body} } finally { this.endLoans(); }`;
  return `  ${name}(${signature}) {\n    ${body}\n  }`;
}

/**
 * @param {string[]} headers
 * @param {Set<string>} words
 */
function generate(headers, words) {
  const { constants, functions } = readDeclarations(headers);
  for (const { result, parameters } of functions) {
    handedOut.add(pointee(result)).add(pointee(pointee(parameters.at(-1)?.type)));
  }
  for (const { type } of functions.flatMap(({ parameters }) => parameters)) noteFilled(type);
  const lines = [
    "import { type Given, Memory, Numbers, Struct } from '../wasm/binding/memory.js';",
    ...constants.map(({ name, value }) => `export const ${name} = ${value};`),
    'export abstract class Functions extends Memory {',
    '  protected abstract check(status: number): void;',
    ...functions.map(methodOf),
    '}',
  ];
  // The set grows as each class meets the types of its members.
  for (const struct of structs) lines.push(classOf(struct, words));
  return lines.join('\n');
}

/** A build and a lint may both run this at once, so the file is put in place whole. */
export function buildBinding() {
  const headers = listFiles(['src'], /\.h$/);
  const binding = listFiles(['wasm/binding'], /\.ts$/).map(readText).join('');
  const inputs = [binding, ...[...GENERATOR, ...headers].map(readText)];
  const stamp = `// Written by ${GENERATOR[0]}: ${fingerprint(inputs)}\n`;
  if (existsSync(inRoot(OUTPUT)) && readText(OUTPUT).startsWith(stamp)) return;
  const draft = `${OUTPUT}.${process.pid}`;
  writeText(draft, `${stamp}${generate(headers, new Set(binding.match(/\w+/g)))}\n`);
  renameSync(inRoot(draft), inRoot(OUTPUT));
}
