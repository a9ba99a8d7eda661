#!/bin/sh
# Sources -> dist/. Only what has changed is compiled again. `--quick` skips the slow optimisations.
set -eu
cd "$(dirname "$0")"

node scripts/setup.mjs packages emscripten
node scripts/build.mjs "$@"
