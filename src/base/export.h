/*
 * Marks the declaration of a function that JavaScript may call. Nothing else leaves the module.
 * scripts/build/binding.mjs finds the marks, and writes the TypeScript side of those functions.
 */
#ifndef NW_EXPORT_H
#define NW_EXPORT_H

#ifdef __EMSCRIPTEN__
#define NW_EXPORT __attribute__((used))
#else
#define NW_EXPORT
#endif

#endif
