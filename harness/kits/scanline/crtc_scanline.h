/* The adapter protocol of crtc-conform, for a core that works a scan line at a time.
 * MIT or Apache-2.0.
 *
 * Fill in a crtc_adapter with no tick, and return crtc_serve_lines(&adapter, next_line) from main.
 * Then test with --per-line.
 */
#ifndef CRTC_SCANLINE_H
#define CRTC_SCANLINE_H

#include "crtc_adapter.h"

/* A pin is high for `clocks` clocks from `column`. That may run on into the following lines, but
 * must end within 1024 clocks of this line's start. */
typedef struct { unsigned column, clocks; } crtc_span;

typedef struct {
    unsigned clocks; /* R0 + 1 */
    unsigned ma;     /* in column 0; it counts up along the line */
    unsigned ra;
    crtc_span de, hsync, vsync, cursor;
} crtc_line;

static struct {
    const char *(*start)(const char *part);
    void (*next_line)(crtc_line *line);
    crtc_line line;
    unsigned column, now;
    uint32_t pins[1024]; /* for the clocks to come, as a ring */
} crtc_lines;

static inline const char *crtc_lines_start(const char *part) {
    crtc_lines.column = crtc_lines.line.clocks = 0;
    memset(crtc_lines.pins, 0, sizeof crtc_lines.pins);
    return crtc_lines.start(part);
}

static inline void crtc_lines_raise(crtc_span span, uint32_t pin) {
    for (unsigned at = span.column; at < 1024 && at - span.column < span.clocks; at++)
        crtc_lines.pins[(crtc_lines.now + at) % 1024] |= pin;
}

static inline uint32_t crtc_lines_tick(void) {
    crtc_line *line = &crtc_lines.line;
    if (crtc_lines.column >= line->clocks) {
        memset(line, 0, sizeof *line);
        crtc_lines.next_line(line);
        crtc_lines.column = 0;
        crtc_lines_raise(line->de, crtc_word(0, 0, 1, 0, 0, 0));
        crtc_lines_raise(line->hsync, crtc_word(0, 0, 0, 1, 0, 0));
        crtc_lines_raise(line->vsync, crtc_word(0, 0, 0, 0, 1, 0));
        crtc_lines_raise(line->cursor, crtc_word(0, 0, 0, 0, 0, 1));
    }
    uint32_t *pins = &crtc_lines.pins[crtc_lines.now++ % 1024];
    uint32_t word = *pins | crtc_word(line->ma + crtc_lines.column++, line->ra, 0, 0, 0, 0);
    *pins = 0;
    return word;
}

/* Answers requests until the input ends. `next_line` runs the core for one scan line, and fills in
 * a crtc_line that starts as zeros. Writes reach the core at once, so between two such calls. */
static inline int crtc_serve_lines(const crtc_adapter *core, void (*next_line)(crtc_line *line)) {
    crtc_adapter adapter = *core;
    crtc_lines.start = core->start;
    crtc_lines.next_line = next_line;
    adapter.start = crtc_lines_start;
    adapter.tick = crtc_lines_tick;
    return crtc_serve(&adapter);
}

#endif
