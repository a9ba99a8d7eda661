#!/bin/sh
# Sources -> dist/. The C core is compiled again only when it has changed.
set -eu
cd "$(dirname "$0")"

if [ ! -f build/core.wasm ] || [ -n "$(find src wasm/shim build.sh -newer build/core.wasm)" ]; then
    mkdir -p build
    # shellcheck disable=SC2046
    emcc -std=c11 -O3 -flto -msimd128 -mbulk-memory -Wall -Wextra -Isrc \
        --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB \
        $(find src wasm/shim -name '*.c' | sort) -o build/core.wasm
fi
node scripts/bundle.mjs
