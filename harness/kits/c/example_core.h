/* A small HD6845S, to show the kit at work. It has no reset and no light pen. */
#include <stdint.h>

typedef struct {
    uint8_t r[32], selected, column, line, row, hsync_count, vsync_count, fields, de_delay, cursor_delay;
    uint16_t ma, row_ma;
    int hsync, vsync, late_vsync, row_had_vsync, h_on, v_on, first_line, odd;
    int last_line, adjust_done, in_adjust, in_extra_line;
} example_core;

typedef struct { unsigned ma, ra; int de, hsync, vsync, cursor; } example_pins;

static void example_write(example_core *c, int rs, uint8_t value) {
    static const uint8_t bits[32] = {255, 255, 255, 255, 127, 31, 127, 127, 243, 31, 127, 31, 63, 255, 63, 255};
    int r7_becomes_row = rs && c->selected == 7 && (value & 127) == c->row && c->r[7] != c->row;
    if (r7_becomes_row && c->column < 2) c->row_had_vsync = 1;
    if (rs) c->r[c->selected] = value & bits[c->selected];
    else c->selected = value & 31;
}

static int example_read(const example_core *c) { return c->selected >= 12 ? c->r[c->selected] : 0; }

static void example_end_line(example_core *c, int row_ends, int step) {
    const uint8_t *r = c->r;
    int done = c->last_line && c->adjust_done;
    if (c->vsync && ++c->vsync_count && (c->vsync_count & 15) == r[3] >> 4) c->vsync = 0;
    c->first_line = c->in_extra_line || (done && !(r[8] & c->fields & 1));
    c->in_extra_line = done && !c->first_line;
    if (c->first_line) {
        c->line = c->row = c->last_line = c->in_adjust = 0;
        c->v_on = 1;
        c->odd = c->fields & 1;
        c->row_ma = (uint16_t)(r[12] << 8 | r[13]);
    } else if (!c->in_adjust && (row_ends || c->last_line)) {
        c->line = 0;
        c->row = (c->row + 1) & 127;
        c->in_adjust = c->last_line;
    } else {
        c->line = (c->line + (c->in_adjust ? 1 : step)) & 31;
    }
    c->column = 0;
    c->h_on = 1;
    c->ma = c->row_ma;
}

static example_pins example_tick(example_core *c) {
    const uint8_t *r = c->r;
    int video = (r[8] & 3) == 3, row_ends = (c->line | video) == (r[9] | video);
    if (c->column < 2 && !c->in_adjust) c->last_line = row_ends && c->row == r[4];
    if (c->column < 3) c->adjust_done = (c->in_adjust ? (c->line + 1) & 31 : 0) == r[5];
    if (c->hsync) c->hsync = (++c->hsync_count & 15) != (r[3] & 15);
    else if (c->column == r[2] && (r[3] & 15)) c->hsync = 1, c->hsync_count = 0;
    if (c->column == r[1] || c->column == r[0]) c->h_on = 0;
    if (c->column == r[1] && row_ends) c->row_ma = c->ma;
    if (c->row == r[6] && c->v_on && !c->first_line) c->v_on = 0, c->fields++;
    if (c->row != r[7]) c->row_had_vsync = 0;
    else if (!c->row_had_vsync && !c->vsync) c->vsync = c->row_had_vsync = 1, c->vsync_count = c->column ? 255 : 0;

    unsigned ra = video ? (c->line & 30) | c->odd : c->line, mode = r[10] >> 5;
    int shown = c->h_on && c->v_on, lit = mode == 0 || (mode > 1 && (c->fields & (4 << (mode - 1))));
    int cursor = shown && lit && c->ma == (r[14] << 8 | r[15]) && ra >= (r[10] & 31u) && ra <= r[11];
    c->de_delay = (uint8_t)((c->de_delay << 1 | shown) & 7);
    c->cursor_delay = (uint8_t)((c->cursor_delay << 1 | cursor) & 7);
    example_pins pins = {c->ma, ra, c->de_delay >> (r[8] >> 4 & 3) & 1, c->hsync,
                         (r[8] & 1) && !c->odd ? c->late_vsync : c->vsync, c->cursor_delay >> (r[8] >> 6) & 1};

    if (c->column == r[0] / 2) c->late_vsync = c->vsync;
    if (c->column == r[0]) example_end_line(c, row_ends, 1 + video);
    else c->column++, c->ma = (c->ma + 1) & 0x3FFF;
    return pins;
}
