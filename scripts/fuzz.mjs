/** Runs libFuzzer on the reader, under the sanitizers. Arguments go to libFuzzer. Needs clang. */
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { compile, link } from './lib/compile.mjs';
import { inRoot, listFiles } from './lib/files.mjs';
import { script } from './lib/processes.mjs';
import { sanitized } from './lib/toolchains.mjs';

const fuzzing = {
  ...sanitized,
  compiler: 'clang',
  folder: 'build/fuzz',
  flags: [...sanitized.flags, '-fsanitize=fuzzer'],
};

await script(async () => {
  const core = listFiles(['src/base', 'src/graph', 'src/read'], /\.c$/);
  const objects = await compile(fuzzing, [
    'tests/read/native/fuzz.c',
    'tests/read/native/reading.c',
    ...core,
  ]);
  const program = inRoot(await link(fuzzing, objects, 'fuzz', '.bin'));
  const cwd = inRoot(fuzzing.folder);
  mkdirSync(`${cwd}/corpus`, { recursive: true });
  const defaults = ['-max_total_time=600', '-max_len=2048', '-timeout=10'];
  const args = [
    ...defaults,
    `-dict=${inRoot('tests/read/native/fuzz.dict')}`,
    ...process.argv.slice(2),
  ];
  process.exitCode = spawnSync(program, [...args, 'corpus'], { cwd, stdio: 'inherit' }).status ?? 1;
});
