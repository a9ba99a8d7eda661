/* Marks a function as one that JavaScript may call. Nothing else leaves the module. */
#ifndef NW_EXPORT_H
#define NW_EXPORT_H

#ifdef __wasm__
#define NW_EXPORT(name) __attribute__((export_name(#name))) name
#else
#define NW_EXPORT(name) name
#endif

#endif
