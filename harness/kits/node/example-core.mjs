// A small HD6845S, to show the kit at work. It has no cursor, reset or light pen, and it powers up
// in the middle of a frame.
const BITS = [255, 255, 255, 255, 127, 31, 127, 127, 243, 31, 127, 31, 63, 255, 63, 255];

export class ExampleCore {
  r = new Uint8Array(32);
  selected = 0; column = 200; line = 17; row = 99; ma = 0; rowMa = 0;
  hsyncCount = 0; vsyncCount = 0; fields = 0; odd = 0; deDelay = 0;
  hsync = false; vsync = false; lateVsync = false; rowHadVsync = false; hOn = false; vOn = false;
  firstLine = false; lastLine = false; adjustDone = false; inAdjust = false; inExtraLine = false;

  /** @type {(rs: number, value: number) => void} */
  write(rs, value) {
    const r7BecomesRow = rs && this.selected === 7 && (value & 127) === this.row && this.r[7] !== this.row;
    if (r7BecomesRow && this.column < 2) this.rowHadVsync = true;
    if (rs) this.r[this.selected] = value & (BITS[this.selected] ?? 0);
    else this.selected = value & 31;
  }

  /** @returns {number} */
  read() {
    return this.selected >= 12 ? this.r[this.selected] : 0;
  }

  /** @returns {{ma: number, ra: number, de: number, hsync: boolean, vsync: boolean}} */
  tick() {
    const { r, column } = this;
    const video = (r[8] & 3) === 3 ? 1 : 0;
    const rowEnds = (this.line | video) === (r[9] | video);
    if (column < 2 && !this.inAdjust) this.lastLine = rowEnds && this.row === r[4];
    if (column < 3) this.adjustDone = (this.inAdjust ? (this.line + 1) & 31 : 0) === r[5];
    if (this.hsync) this.hsync = (++this.hsyncCount & 15) !== (r[3] & 15);
    else if (column === r[2] && r[3] & 15) [this.hsync, this.hsyncCount] = [true, 0];
    if (column === r[1] || column === r[0]) this.hOn = false;
    if (column === r[1] && rowEnds) this.rowMa = this.ma;
    if (this.row === r[6] && this.vOn && !this.firstLine) [this.vOn, this.fields] = [false, this.fields ^ 1];
    if (this.row !== r[7]) this.rowHadVsync = false;
    else if (!this.rowHadVsync && !this.vsync) {
      [this.vsync, this.rowHadVsync, this.vsyncCount] = [true, true, column ? -1 : 0];
    }

    this.deDelay = ((this.deDelay << 1) | (this.hOn && this.vOn ? 1 : 0)) & 7;
    const pins = {
      ma: this.ma,
      ra: video ? (this.line & 30) | this.odd : this.line,
      de: (this.deDelay >> ((r[8] >> 4) & 3)) & 1,
      hsync: this.hsync,
      vsync: r[8] & 1 && !this.odd ? this.lateVsync : this.vsync,
    };

    if (column === r[0] >> 1) this.lateVsync = this.vsync;
    if (column === r[0]) this.#endLine(rowEnds, 1 + video);
    else [this.column, this.ma] = [(column + 1) & 255, (this.ma + 1) & 0x3fff];
    return pins;
  }

  /** @type {(rowEnds: boolean, step: number) => void} */
  #endLine(rowEnds, step) {
    const { r } = this;
    const done = this.lastLine && this.adjustDone;
    if (this.vsync && ++this.vsyncCount && (this.vsyncCount & 15) === r[3] >> 4) this.vsync = false;
    this.firstLine = this.inExtraLine || (done && !(r[8] & this.fields));
    this.inExtraLine = done && !this.firstLine;
    if (this.firstLine) {
      this.line = this.row = 0;
      this.lastLine = this.inAdjust = false;
      [this.vOn, this.odd, this.rowMa] = [true, this.fields, (r[12] << 8) | r[13]];
    } else if (!this.inAdjust && (rowEnds || this.lastLine)) {
      [this.line, this.row] = [0, (this.row + 1) & 127];
      this.inAdjust = this.lastLine;
    } else {
      this.line = (this.line + (this.inAdjust ? 1 : step)) & 31;
    }
    [this.column, this.hOn, this.ma] = [0, true, this.rowMa];
  }
}
