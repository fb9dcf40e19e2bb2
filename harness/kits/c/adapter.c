/* The glue. Put your own core in place of example_core.h. */
#include "crtc_adapter.h"
#include "example_core.h"

static example_core core;

static const char *start(const char *part) {
    if (strcmp(part, "hd6845s") != 0) return NULL;
    memset(&core, 0, sizeof core);
    return "ma ra de hsync vsync cursor read";
}

static void bus_write(int rs, uint8_t value) { example_write(&core, rs, value); }

static int bus_read(int rs) { return rs ? example_read(&core) : CRTC_UNDRIVEN; }

static uint32_t tick(void) {
    example_pins pins = example_tick(&core);
    return crtc_word(pins.ma, pins.ra, pins.de, pins.hsync, pins.vsync, pins.cursor);
}

int main(void) {
    crtc_adapter adapter = {start, bus_write, tick, bus_read, NULL, NULL, NULL, NULL, NULL};
    return crtc_serve(&adapter);
}
