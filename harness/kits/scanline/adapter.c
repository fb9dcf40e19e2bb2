/* The glue. Put your own core in place of example_core.h. */
#include "crtc_scanline.h"
#include "example_core.h"

static example_core core;
static int has_drawn;

static const char *start(const char *part) {
    if (strcmp(part, "mos6545-1") != 0) return NULL;
    memset(&core, 0, sizeof core);
    has_drawn = 0;
    return "ma ra de hsync vsync cursor read";
}

static void bus_write(int rs, uint8_t value) { example_write(&core, rs, value); }

static int bus_read(int rs) { return rs ? example_read(&core) : CRTC_UNDRIVEN; }

/* A line is ended only when the next is due, so that its own writes come first. */
static void next_line(crtc_line *line) {
    if (has_drawn) example_end_line(&core);
    example_draw_line(&core, line);
    has_drawn = 1;
}

int main(void) {
    crtc_adapter adapter = {start, bus_write, NULL, bus_read, NULL, NULL, NULL, NULL, NULL};
    return crtc_serve_lines(&adapter, next_line);
}
