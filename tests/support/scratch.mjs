import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const folders = [];

process.on('exit', () => {
  for (const path of folders) rmSync(path, { recursive: true, force: true });
});

/** A folder outside the checkout that lasts as long as the process. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'nearwalk-'));
  folders.push(path);
  return {
    path,
    /** Returns the file's path. */
    write(name, content) {
      const file = join(path, name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
      return file;
    },
  };
}
