/** The tools that the scripts need: how to tell that each is there, and how to get it. */
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { findChromium } from './chromium.mjs';
import { inRoot } from './files.mjs';
import { findFirefox } from './firefox.mjs';
import { findProgram } from './processes.mjs';
import { sanitized } from './toolchains.mjs';

/**
 * @typedef {object} Need
 * @property {string} title
 * @property {() => boolean} present
 * @property {string[]} debian its Debian packages
 * @property {string} elsewhere one line that gets it on other systems
 */

/** Debian's SciPy belongs to the system's Python, which need not be the first on PATH. */
export const python = process.env.NEARWALK_PYTHON ?? '/usr/bin/python3';

function sanitizersLink() {
  mkdirSync(inRoot('build'), { recursive: true });
  const args = [...sanitized.flags, '-xc', '-', '-o', inRoot('build/sanitizer-probe')];
  const input = '#include <stdlib.h>\nint main(void) { return EXIT_SUCCESS; }\n';
  return spawnSync(sanitized.compiler, args, { input }).status === 0;
}

/** Each version has its own checks, so .clang-tidy is written for one. */
const TIDY_VERSION = 22;

export function findClangTidy() {
  return [findProgram(`clang-tidy-${TIDY_VERSION}`), findProgram('clang-tidy')].find(
    (path) => path && spawnSync(path, ['--version']).stdout?.includes(`version ${TIDY_VERSION}.`),
  );
}

/**
 * @param {string} name
 * @returns {Need}
 */
const pythonModule = (name) => ({
  title: `Python's ${name}`,
  present: () => spawnSync(python, ['-c', `import ${name}`]).status === 0,
  debian: [`python3-${name}`],
  elsewhere: `python3 -m pip install ${name} && export NEARWALK_PYTHON=python3`,
});

/** @type {Record<string, Need>} */
export const needs = {
  emscripten: {
    title: 'Emscripten',
    present: () => findProgram('emcc') !== undefined,
    debian: ['emscripten'],
    elsewhere:
      'git clone https://github.com/emscripten-core/emsdk ~/emsdk && ~/emsdk/emsdk install latest' +
      ' && ~/emsdk/emsdk activate latest && . ~/emsdk/emsdk_env.sh',
  },
  chromium: {
    title: 'Chromium',
    present: () => findChromium() !== undefined,
    debian: ['chromium-headless-shell', 'fonts-liberation'],
    elsewhere: 'export NEARWALK_CHROMIUM=/path/to/chrome',
  },
  firefox: {
    title: 'Firefox',
    present: () => findFirefox() !== undefined,
    debian: ['firefox-esr'],
    elsewhere: 'export NEARWALK_FIREFOX=/path/to/firefox',
  },
  webkit: {
    title: "WebKit's WebDriver and Xvfb",
    present: () => ['WebKitWebDriver', 'xvfb-run'].every((name) => findProgram(name) !== undefined),
    debian: ['webkit2gtk-driver', 'xvfb', 'xauth'],
    elsewhere: 'dnf install webkitgtk6.0 xorg-x11-server-Xvfb',
  },
  sanitizers: {
    title: 'a C compiler with ASan and UBSan',
    present: sanitizersLink,
    debian: ['gcc', 'libc6-dev'],
    elsewhere: 'export CC=/path/to/clang',
  },
  git: {
    title: 'Git',
    present: () => findProgram('git') !== undefined,
    debian: ['git'],
    elsewhere: 'brew install git',
  },
  pandoc: {
    title: 'Pandoc',
    present: () => findProgram('pandoc') !== undefined,
    debian: ['pandoc'],
    elsewhere: 'brew install pandoc',
  },
  'clang-format': {
    title: 'clang-format',
    present: () => findProgram('clang-format') !== undefined,
    debian: ['clang-format'],
    elsewhere: "pipx install 'clang-format==14.*'",
  },
  'clang-tidy': {
    title: `clang-tidy ${TIDY_VERSION}`,
    present: () => findClangTidy() !== undefined,
    debian: [`clang-tidy-${TIDY_VERSION}`],
    elsewhere: `pipx install 'clang-tidy==${TIDY_VERSION}.*'`,
  },
  scipy: pythonModule('scipy'),
  igraph: pythonModule('igraph'),
  networkx: pythonModule('networkx'),
};
