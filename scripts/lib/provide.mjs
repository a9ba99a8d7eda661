/** Installs what the machine lacks, and says so. Uses nothing that may itself be missing. */
import { existsSync } from 'node:fs';
import { inRoot, readText } from './files.mjs';
import { needs } from './needs.mjs';
import { allOf, findProgram, run, ScriptError } from './processes.mjs';

function packagesMatchLock() {
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = JSON.parse(readText('package-lock.json')).packages;
  return Object.entries(locked).every(([folder, { version, optional }]) => {
    if (folder === '' || optional) return true;
    const manifest = inRoot(`${folder}/package.json`);
    return existsSync(manifest) && JSON.parse(readText(manifest)).version === version;
  });
}

/** @param {import('./needs.mjs').Need[]} missing */
async function installTools(missing) {
  const titles = missing.map(({ title }) => title).join(', ');
  const packages = missing.flatMap(({ debian }) => debian);
  const install = ['apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...packages];
  const elevate = process.getuid?.() === 0 ? [] : ['sudo'];

  if (!findProgram('apt-get')) {
    const lines = missing.map((need) => `Missing ${need.title}. Run: ${need.elsewhere}`);
    throw new ScriptError(lines.join('\n'));
  }
  const advice = new ScriptError(`Missing ${titles}. As root, run: ${install.join(' ')}`);
  if (process.env.NEARWALK_NO_INSTALL || (elevate.length > 0 && !findProgram('sudo'))) throw advice;

  console.error(`Installing ${titles}: ${[...elevate, ...install].join(' ')}`);
  const [program, ...prefix] = [...elevate, 'env', 'DEBIAN_FRONTEND=noninteractive'];
  // One unreachable source fails the update, and the install may work all the same.
  await run(program, [...prefix, 'apt-get', 'update', '-qq']).catch(() => {});
  await run(program, [...prefix, ...install]).catch(() => Promise.reject(advice));
}

function installPackages() {
  console.error('Installing the npm packages: npm ci');
  // No dependency needs its install script, and ours would start a second build.
  return run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund']);
}

/** @param {string[]} names `packages` for those from npm, or keys of `needs` */
export async function provide(...names) {
  const tools = [...new Set(names)].filter((name) => name !== 'packages');
  const unknown = tools.find((name) => !Object.hasOwn(needs, name));
  if (unknown) {
    throw new ScriptError(`No "${unknown}" among: packages, ${Object.keys(needs).join(', ')}.`);
  }
  const missing = tools.map((name) => needs[name]).filter((need) => !need.present());
  const lacksPackages = names.includes('packages') && !packagesMatchLock();
  await allOf([missing.length > 0 && installTools(missing), lacksPackages && installPackages()]);
}
