/* A small Commodore 6545-1 that works a scan line at a time, to show the kit at work. It has no
 * status register, no reset and no light pen. */
#include "crtc_scanline.h"

typedef struct {
    uint8_t r[32], selected, line, row, adjust_count, vsync_count, fields;
    uint16_t row_ma;
    int in_frame, in_adjust, rows_over, vsync, row_had_vsync;
} example_core;

static void example_write(example_core *c, int rs, uint8_t value) {
    static const uint8_t bits[32] = {255, 255, 255, 255, 127, 31, 127, 127, 255, 31, 127, 31, 63, 255, 63, 255};
    if (rs) c->r[c->selected] = value & bits[c->selected];
    else c->selected = value & 31;
}

static int example_read(const example_core *c) { return c->selected >= 14 ? c->r[c->selected] : 0; }

static void example_draw_line(example_core *c, crtc_line *line) {
    const uint8_t *r = c->r;
    if (!c->in_frame) c->row_ma = (uint16_t)(r[12] << 8 | r[13]);
    c->in_frame = 1;
    if (c->row == r[6]) c->rows_over = 1;
    if (c->row != r[7]) c->row_had_vsync = 0;
    else if (!c->row_had_vsync && !c->vsync) c->vsync = c->row_had_vsync = 1, c->vsync_count = 0;

    line->clocks = r[0] + 1u;
    line->ma = c->row_ma;
    line->ra = c->line;
    line->de.column = r[8] >> 4 & 1;
    line->de.clocks = c->rows_over ? 0 : r[1] < line->clocks ? r[1] : line->clocks;
    line->hsync.column = r[2];
    line->hsync.clocks = r[2] > r[0] ? 0 : r[3] & 15 ? r[3] & 15 : 16;
    line->vsync.clocks = c->vsync ? line->clocks : 0;

    unsigned column = ((r[14] << 8 | r[15]) - c->row_ma) & 0x3FFF, mode = r[10] >> 5;
    int lit = mode == 0 || (mode > 1 && !(c->fields & (2 << mode)));
    line->cursor.column = column + (r[8] >> 5 & 1);
    line->cursor.clocks = lit && column < line->de.clocks && c->line >= (r[10] & 31) && c->line <= r[11];
}

static void example_end_line(example_core *c) {
    const uint8_t *r = c->r;
    int row_ends = c->line == r[9];
    if (c->vsync && (++c->vsync_count & 15) == r[3] >> 4) c->vsync = 0;
    if (c->in_adjust) c->adjust_count = (c->adjust_count + 1) & 31;
    else if (row_ends && c->row == r[4]) c->in_adjust = 1, c->adjust_count = 0;

    if (c->in_adjust && c->adjust_count == r[5]) {
        c->line = c->row = 0;
        c->in_frame = c->in_adjust = c->rows_over = 0;
        c->fields++;
    } else if (row_ends) {
        c->line = 0;
        c->row = (c->row + 1) & 127;
        if (r[1] <= r[0]) c->row_ma = (c->row_ma + (r[8] & 4 ? 256 : r[1])) & 0x3FFF;
    } else {
        c->line = (c->line + 1) & 31;
    }
}
