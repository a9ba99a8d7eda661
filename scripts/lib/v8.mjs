import { execFileSync } from 'node:child_process';

/** Tests and tsc are short and allocate much, so V8 would spend its time optimising and collecting. */
const V8_FLAGS = [
  '--interrupt-budget=1000000',
  '--min-semi-space-size=16',
  '--initial-old-space-size=512',
  '--wasm-lazy-validation',
];

/** Each version of Node has its own, and refuses to start with another. */
export function shortRunFlags() {
  const known = execFileSync(process.execPath, ['--v8-options'], { encoding: 'utf8' });
  return V8_FLAGS.filter((flag) => known.includes(`  ${flag.split('=')[0]} (`));
}
