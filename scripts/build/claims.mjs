/**
 * The Arrow and Parquet libraries allocate whatever a file declares, which can abort the process.
 * This esbuild plugin puts a call of `claim` (wasm/read/formats/records/claims.ts) before each such
 * allocation. The build fails if a new version of a library has moved one, but cannot see a new one.
 * Neither library has a hook for this, and to check a file beforehand would be to decode it twice.
 */
import { readFileSync } from 'node:fs';
import { inRoot } from '../lib/files.mjs';

/** @type {Record<string, [string, string][]>} By file: a piece of its text, and what replaces it. */
const PATCHES = {
  'flechette/src/util/read.js': [
    // Each entry of a vector of metadata becomes an object.
    ['{ length: readInt32(buf, base) }', '{ length: claim(readInt32(buf, base), 256) }'],
  ],
  'flechette/src/util/strings.js': [
    ['return textDecoder.decode(buf);', 'claim(buf.length, 1); return textDecoder.decode(buf);'],
  ],
  'flechette/src/decode/table-from-ipc.js': [
    ['{ length: variadic() }', '{ length: claim(variadic(), 256) }'],
    ['const base = { ...node(), type };', 'claim(1, 256); const base = { ...node(), type };'],
  ],
  'flechette/src/column.js': [['new ArrayType(length)', 'new ArrayType(claim(length))']],
  'flechette/src/batch.js': [
    ['const n = end - start;', 'const n = claim(end - start);'],
    ['const entries = [];', 'claim(end - start, 64); const entries = [];'],
    // The time that this power takes grows faster than its length.
    ['10n ** BigInt(scale)', '10n ** BigInt(claim(scale, scale))'],
  ],
  'hyparquet/src/thrift.js': [['new Array(listSize)', 'new Array(claim(listSize))']],
  'hyparquet/src/column.js': [
    [
      'const header = parquetHeader(reader)',
      // A value within lists has an array for each level.
      `const header = parquetHeader(reader)
      const { num_values, num_nulls = 0 } =
        header[header.type?.toLowerCase().replace('_page', '_page_header')] ?? {}
      claim(num_nulls, 0)
      claim(num_values * (schemaPath.length - 1))`,
    ],
  ],
  'hyparquet/src/encoding.js': [
    // The values of the page are claimed, so a run must end with them.
    ['const count = header >>> 1', 'const count = Math.min(header >>> 1, output.length - seen)'],
    ['while (count) {', 'while (count && seen < output.length) {'],
  ],
  'hyparquet/src/convert.js': [
    // The time that a decimal takes grows as the square of its length.
    ['let value = 0n', 'claim(bytes.length, bytes.length >>> 5); let value = 0n'],
  ],
  'hyparquet/src/variant.js': [
    // The items of a variant's lists can all point at the same bytes.
    ['const basicType = typeByte & 0x3', 'claim(1, 64); const basicType = typeByte & 0x3'],
    ['return decoder.decode(bytes)\n  }', 'claim(bytes.length, 1); return decoder.decode(bytes) }'],
  ],
  'hyparquet/src/delta.js': [
    ['(prefixData[i] + suffixData[i])', '(claim(prefixData[i] + suffixData[i], 1))'],
  ],
};

const IMPORT = `import { claim } from ${JSON.stringify(inRoot('wasm/read/formats/records/claims.ts'))};`;

/** @type {import('esbuild').Plugin} */
export const claims = {
  name: 'claims',
  setup(build) {
    const waiting = new Set(Object.keys(PATCHES));
    build.onLoad({ filter: /flechette|hyparquet/ }, ({ path }) => {
      const file = Object.keys(PATCHES).find((end) => path.replaceAll('\\', '/').endsWith(end));
      if (!file) return undefined;
      waiting.delete(file);
      let text = readFileSync(path, 'utf8');
      for (const [piece, patched] of PATCHES[file]) {
        const parts = text.split(piece);
        if (parts.length !== 2) throw new Error(`${file} must have "${piece}" once.`);
        text = parts.join(patched);
      }
      return { contents: `${IMPORT}\n${text}` };
    });
    build.onEnd(() => ({
      errors: Array.from(waiting, (file) => ({ text: `${file} was not bundled.` })),
    }));
  },
};
