/** The ways in which the C core is compiled. */

/** @type {import('./compile.mjs').Toolchain} A plain module, without Emscripten's JavaScript. */
export const webAssembly = {
  compiler: 'emcc',
  folder: 'build/wasm',
  flags: ['-O3', '-flto', '-msimd128', '-mbulk-memory'],
  linkFlags: ['--no-entry', '-sSTANDALONE_WASM', '-sALLOW_MEMORY_GROWTH', '-sMAXIMUM_MEMORY=4GB'],
};

/** @type {import('./compile.mjs').Toolchain} For tests: any finding ends the program. */
export const sanitized = {
  compiler: process.env.CC ?? 'cc',
  folder: 'build/sanitized',
  flags: [
    ...['-O1', '-g', '-fno-omit-frame-pointer', '-Werror'],
    ...['-fsanitize=address,undefined,float-cast-overflow', '-fno-sanitize-recover=all'],
  ],
  linkFlags: ['-lm'],
};
