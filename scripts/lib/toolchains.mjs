/** The ways in which the C core is compiled. */
import { CACHE } from './files.mjs';

/**
 * LLVM 14, in Debian's Emscripten, may move a load that fills a vector past a store to the same
 * address. The automatic vectorisers make such loads, so they are off, and SIMD is written out.
 * tests/core/module.test.mjs checks that none is left.
 */
const NO_VECTORISERS = ['-fno-vectorize', '-fno-slp-vectorize'];

const FLAGS = ['-DNDEBUG', '-msimd128', '-mbulk-memory', ...NO_VECTORISERS];

/** A plain module, without Emscripten's JavaScript. */
const LINK_FLAGS = [
  '--no-entry',
  '-sSTANDALONE_WASM',
  '-sALLOW_MEMORY_GROWTH',
  '-sMAXIMUM_MEMORY=4GB',
  // Emscripten's default has changed from 5 MB to 64 kB. The core has no deep recursion.
  '-sTOTAL_STACK=1MB',
];

/**
 * An engine optimises a function at a time, and a huge one late and badly. So functions are not
 * merged as the module is linked, by LLVM or by Binaryen.
 * @type {import('./compile.mjs').Toolchain}
 */
export const webAssembly = {
  compiler: 'emcc',
  folder: `${CACHE}/wasm`,
  flags: ['-O3', ...FLAGS],
  linkFlags: [...LINK_FLAGS, '-sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=60'],
};

/** @type {import('./compile.mjs').Toolchain} For `--quick`: nothing is optimised as it links. */
export const quickWebAssembly = { ...webAssembly, linkFlags: [...LINK_FLAGS, '-O1'] };

/** @type {import('./compile.mjs').Toolchain} For tests: a finding or assertion ends it. */
export const sanitized = {
  compiler: process.env.CC ?? 'cc',
  folder: 'build/sanitized',
  flags: [
    // Reports need only line numbers, and tracking variables is a fifth of the compile.
    ...['-O1', '-g1', '-pipe', '-fno-omit-frame-pointer', '-Werror'],
    ...['-fsanitize=address,undefined,float-cast-overflow', '-fno-sanitize-recover=all'],
  ],
  linkFlags: ['-lm'],
};

/** @type {import('./compile.mjs').Toolchain} For the benchmark and for profiling. */
export const optimized = {
  ...sanitized,
  folder: 'build/native',
  flags: ['-O3', '-g', '-flto=auto', '-DNDEBUG'],
};
