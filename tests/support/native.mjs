import { execFileSync } from 'node:child_process';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inRoot, root } from '../../scripts/lib/files.mjs';
import './seed.mjs';

/**
 * The path of a program made of a C file, any others given, and all of src/, under ASan and UBSan.
 * Files are URLs, or paths from the root of the checkout. src/ and tests/ are on the include path.
 */
export function compileNative(mainFile, ...otherFiles) {
  const files = [mainFile, ...otherFiles].map((file) =>
    relative(root, file instanceof URL ? fileURLToPath(file) : inRoot(file)),
  );
  const args = [inRoot('scripts/native.mjs'), ...files];
  return execFileSync(process.execPath, args, { encoding: 'utf8' }).trim();
}
