/**
 * What the core's headers declare, as the compiler sees it. It compiles them with debugging
 * information, which has a line for each type, member and enumerator, with every size and offset.
 */
import { spawnSync } from 'node:child_process';
import { languageFlags } from '../lib/compile.mjs';
import { inRoot, readText } from '../lib/files.mjs';
import { ScriptError } from '../lib/processes.mjs';
import { webAssembly } from '../lib/toolchains.mjs';

/**
 * A type, or a member of a struct. Sizes and offsets are in bits.
 * @typedef {object} Entry
 * @property {string} kind as DWARF calls it: `pointer_type`, `member`, `unsigned`, `float`...
 * @property {string} name
 * @property {number} size
 * @property {number} offset
 * @property {string} value of an enumerator
 * @property {Entry | undefined} base the type that it names, holds or points to; none for `void`
 * @property {(Entry | undefined)[]} parts its members, or a function's result and parameters
 */

/** @param {string} source */
function describe(source) {
  const output = ['-g', '-fno-eliminate-unused-debug-types', '-S', '-emit-llvm', '-o', '-'];
  const args = [...languageFlags, '-msimd128', ...output, '-xc', '-'];
  const compiled = spawnSync(webAssembly.compiler, args, { input: source, maxBuffer: 2 ** 28 });
  if (compiled.status !== 0) throw new ScriptError(`${compiled.stderr}The headers do not compile.`);
  return String(compiled.stdout);
}

/** @param {string} listing with lines such as `!7 = !DIDerivedType(name: "k", baseType: !3)` */
function parse(listing) {
  const lines = new Map(
    Array.from(listing.matchAll(/^(!\d+) = (.*)$/gm), ([, id, text]) => [id, text]),
  );
  const entries = new Map(Array.from(lines.keys(), (id) => [id, /** @type {Entry} */ ({})]));
  for (const [id, entry] of entries) {
    const pairs = lines.get(id)?.matchAll(/(\w+): "?([^",)]*)/g) ?? [];
    const field = Object.fromEntries(Array.from(pairs, ([, key, value]) => [key, value]));
    const parts = lines.get(field.elements ?? field.types)?.match(/!\d+|null/g) ?? [];
    entry.kind = (field.tag ?? field.encoding ?? '').replace(/DW_(TAG|ATE)_/, '');
    entry.name = field.name ?? '';
    entry.size = Number(field.size ?? 0);
    entry.offset = Number(field.offset ?? 0);
    entry.value = field.value;
    entry.base = entries.get(field.baseType ?? field.type);
    entry.parts = parts.map((part) => entries.get(part));
  }
  return [...entries.values()];
}

/**
 * The constants of these headers, and the functions that they mark with NW_EXPORT.
 * @param {string[]} headers
 */
export function readDeclarations(headers) {
  const code = headers.map(readText).join('');
  const marked = Array.from(code.matchAll(/^NW_EXPORT\s[^(;]*?(\w+)\(([^;]*)\);/gm));
  const macros = Array.from(code.matchAll(/^#define (NW_\w+) (?:UINT32_MAX|\d+)$/gm));
  // Macros and prototypes leave no trace of their own, so each gets a stand-in that does.
  const source = [
    ...headers.map((path) => `#include "${inRoot(path)}"`),
    ...macros.map(([, name]) => `enum { stand_in_${name} = ${name} };`),
    ...marked.map(([, name]) => `__typeof__(${name}) *stand_in_${name};`),
  ];
  const entries = parse(describe(source.join('\n')).replaceAll('stand_in_', ''));
  for (const { kind, name, base } of entries) {
    if (kind === 'typedef' && base?.kind === 'structure_type') base.name ||= name;
  }
  return {
    constants: entries.filter(({ name, value }) => name.startsWith('NW_') && value !== undefined),
    functions: marked.map(([, name, list]) => {
      const [result, ...types] =
        entries.find((entry) => entry.name === name)?.base?.base?.parts ?? [];
      const names = list.replace(/\[\w*\]/g, '').match(/\w+(?=,|$)/g) ?? [];
      return { name, result, parameters: types.map((type, at) => ({ name: names[at], type })) };
    }),
  };
}
