/*
 * A libFuzzer target for the reader and the builder; `npm run fuzz` runs it. The first bytes choose
 * how the rest is read. It must give one result whether it comes whole, in chunks, or with an
 * allocation that fails.
 */
#include "reading.h"

enum { SETTINGS = 6 };

// NOLINTNEXTLINE(misc-use-internal-linkage): libFuzzer calls it
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < SETTINGS) {
        return 0;
    }
    uint32_t settings = 0;
    memcpy(&settings, data, sizeof settings);
    const input given = input_of((const char *)data + SETTINGS, size - SETTINGS, settings);
    const outcome whole = read_input(&nw_system_allocator, &given, size);
    const outcome cut = read_input(&nw_system_allocator, &given, 1 + (size_t)data[4]);
    CHECK(cut.status == whole.status && cut.digest == whole.digest);

    long left = data[5];
    const outcome starved = read_input(&(nw_allocator){resize_or_fail, &left}, &given, size);
    CHECK(starved.status == NW_OUT_OF_MEMORY ? left < 0 : starved.digest == whole.digest);
    return 0;
}
