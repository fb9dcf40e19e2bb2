"""A small HD6845S, to show the kit at work. It has no cursor, reset or light pen."""

BITS = [255, 255, 255, 255, 127, 31, 127, 127, 243, 31, 127, 31, 63, 255, 63, 255] + [0] * 16


class ExampleCore:
    def __init__(self) -> None:
        self.r = [0] * 32
        self.selected = self.column = self.line = self.row = self.ma = self.row_ma = 0
        self.hsync_count = self.vsync_count = self.fields = self.odd = self.de_delay = 0
        self.hsync = self.vsync = self.late_vsync = self.row_had_vsync = False
        self.h_on = self.v_on = self.first_line = self.last_line = False
        self.adjust_done = self.in_adjust = self.in_extra_line = False

    def write(self, rs: int, value: int) -> None:
        if rs and self.selected == 7 and self.column < 2 and value & 127 == self.row != self.r[7]:
            self.row_had_vsync = True
        if rs:
            self.r[self.selected] = value & BITS[self.selected]
        else:
            self.selected = value & 31

    def read(self) -> int:
        return self.r[self.selected] if self.selected >= 12 else 0

    def tick(self) -> tuple[int, int, int, bool, bool]:
        """Run one clock, and return MA, RA, DE, HSYNC and VSYNC."""
        r, column = self.r, self.column
        video = int(r[8] & 3 == 3)
        row_ends = self.line | video == r[9] | video
        if column < 2 and not self.in_adjust:
            self.last_line = row_ends and self.row == r[4]
        if column < 3:
            self.adjust_done = ((self.line + 1) & 31 if self.in_adjust else 0) == r[5]
        if self.hsync:
            self.hsync_count += 1
            self.hsync = self.hsync_count & 15 != r[3] & 15
        elif column == r[2] and r[3] & 15:
            self.hsync, self.hsync_count = True, 0
        if column in (r[0], r[1]):
            self.h_on = False
        if column == r[1] and row_ends:
            self.row_ma = self.ma
        if self.row == r[6] and self.v_on and not self.first_line:
            self.v_on = False
            self.fields += 1
        if self.row != r[7]:
            self.row_had_vsync = False
        elif not self.row_had_vsync and not self.vsync:
            self.vsync, self.row_had_vsync, self.vsync_count = True, True, -1 if column else 0

        self.de_delay = (self.de_delay << 1 | (self.h_on and self.v_on)) & 7
        ra = self.line & 30 | self.odd if video else self.line
        vsync = self.late_vsync if r[8] & 1 and not self.odd else self.vsync
        pins = (self.ma, ra, self.de_delay >> (r[8] >> 4 & 3) & 1, self.hsync, vsync)

        if column == r[0] // 2:
            self.late_vsync = self.vsync
        if column == r[0]:
            self._end_line(row_ends, 1 + video)
        else:
            self.column, self.ma = (column + 1) & 255, (self.ma + 1) & 0x3FFF
        return pins

    def _end_line(self, row_ends: bool, step: int) -> None:
        r, done = self.r, self.last_line and self.adjust_done
        self.vsync_count += 1
        if self.vsync_count and self.vsync_count & 15 == r[3] >> 4:
            self.vsync = False
        self.first_line = self.in_extra_line or (done and not r[8] & self.fields & 1)
        self.in_extra_line = done and not self.first_line
        if self.first_line:
            self.line = self.row = 0
            self.last_line = self.in_adjust = False
            self.v_on, self.odd, self.row_ma = True, self.fields & 1, r[12] << 8 | r[13]
        elif not self.in_adjust and (row_ends or self.last_line):
            self.line, self.row = 0, (self.row + 1) & 127
            self.in_adjust = self.last_line
        else:
            self.line = (self.line + (1 if self.in_adjust else step)) & 31
        self.column, self.h_on, self.ma = 0, True, self.row_ma
