//! A band: the clocks ahead that one track describes, if nothing is written meanwhile.
//!
//! It is a stretch of one line, or a number of whole lines. The state is not kept up as its clocks
//! pass. It stays at the band's start, and [`Band::catch_up`] works it out when somebody needs it.

use crate::registers::Registers;
use crate::regular::steady_clocks;
use crate::repeat::Repeat;
use crate::step::{Clocks, Scan, Showing};
use crate::track::{Inputs, NO_CURSOR, Tracks};

#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(crate) struct Band {
    /// The cells of each line's first clock, of the next clock, and after each line's last.
    pub first: u32,
    pub at: u32,
    pub end: u32,
    /// Added to a cell's pins and its index plus one, this gives the word on the current line.
    /// Without the one, a vector's first lane would add 0, and the compiler would treat it apart.
    pub bias: u32,
    pub lines: Repeat,
}

/// The column in which the rest of this line could show the cursor.
#[inline(always)]
fn cursor_column(scan: &Scan, regs: &Registers) -> u32 {
    let distance = u32::from(regs.cursor().wrapping_sub(scan.ma) & regs.counting);
    let column = u32::from(scan.column) + distance;
    let shows = column < NO_CURSOR
        && !(scan.column.into()..=column).contains(&regs.display_end().into())
        && regs.along(scan.ma, distance) == regs.cursor()
        && scan.on_cursor_line(regs);
    if shows { column } else { NO_CURSOR }
}

impl Band {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.end == 0
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        (self.first, self.at, self.end, self.lines.current, self.lines.last) = (0, 0, 0, 0, 0);
    }

    #[inline(always)]
    pub fn set_bias(&mut self) {
        self.bias = self.lines.word.wrapping_sub(self.first + 1);
    }

    /// The clocks in each line.
    #[inline(always)]
    pub fn length(&self) -> u32 {
        self.end - self.first
    }

    /// Plans an empty band from `scan`, which is regular and has had its `look`. Returns false if
    /// the very next clock needs the step after all.
    #[inline(always)]
    pub fn plan(&mut self, scan: &Scan, regs: &Registers, tracks: &mut Tracks) -> bool {
        let showing = scan.showing(regs);
        let cursor =
            if showing == Showing::Nothing { NO_CURSOR } else { cursor_column(scan, regs) };
        let inputs = Inputs { beam: scan.beam, column: scan.column, showing, cursor };
        let (first, line_end) = tracks.find(regs, inputs);
        let steady = steady_clocks(scan, regs);
        let mut end = line_end.min(first + steady);
        if scan.update_due && regs.transparent() {
            let cells = &tracks.cells[first as usize..end as usize];
            let waits = cells.iter().take_while(|beam| beam.displayed() && !regs.interleaved());
            end = first + waits.count() as u32;
            if end == first {
                return false;
            }
        }
        (self.first, self.at, self.end) = (first, first, end);
        self.lines.word = scan.vertical_word(regs);
        self.set_bias();
        if !scan.in_line
            && end == line_end
            && steady > end - first
            && tracks.cells[end as usize - 1].goes_on_as(scan.beam)
        {
            self.lines.extend(
                scan,
                regs,
                self.clocks(scan, regs, tracks, end),
                cursor != NO_CURSOR,
            );
        }
        true
    }

    /// The clocks of a line from its first cell up to `end`.
    #[inline(always)]
    fn clocks(&self, scan: &Scan, regs: &Registers, tracks: &Tracks, end: u32) -> Clocks {
        let (column, count) = (scan.column, end - self.first);
        let hsync_at = |offset: u32| {
            let cell = tracks.cells.get((self.first + offset) as usize);
            offset < count && cell.is_some_and(|beam| beam.hsync())
        };
        let hsync_at_first = hsync_at(0);
        let hsync = hsync_at_first || hsync_at(regs.hsync_position().wrapping_sub(column).into());
        let ends_line = regs.ends_line(column + (count - 1) as u8);
        Clocks { column, count, hsync_at_first, hsync, ends_line }
    }

    /// The clocks used so far.
    #[inline(always)]
    pub fn used(&self) -> u32 {
        self.lines.current * self.length() + self.at - self.first
    }

    /// The clocks still to come.
    #[inline(always)]
    pub fn left(&self) -> u32 {
        (self.lines.last - self.lines.current) * self.length() + self.end - self.at
    }

    /// Moves to the start of the next line, which must exist.
    #[inline(always)]
    pub fn next_line(&mut self, regs: &Registers) {
        self.lines.next(regs);
        self.at = self.first;
        self.set_bias();
    }

    /// Uses `clocks` clocks, which must not be more than are left.
    #[inline(always)]
    pub fn pass(&mut self, clocks: u32, regs: &Registers) {
        self.at += clocks;
        if self.at > self.end {
            let lines = (self.at - self.first - 1) / self.length().max(1);
            self.at -= lines * self.length();
            self.lines.pass(lines, regs);
            self.set_bias();
        }
    }

    /// Moves `scan` from the band's start over the clocks used since.
    #[inline(always)]
    pub fn catch_up(&self, scan: &mut Scan, regs: &Registers, tracks: &Tracks) {
        if self.lines.current != 0 {
            scan.beam = tracks.cells[self.end as usize - 1];
            self.lines.catch_up(scan, regs);
            if self.at == self.first {
                return;
            }
            scan.look(regs);
        }
        scan.beam = tracks.cells[self.at as usize - 1];
        scan.act(regs, self.clocks(scan, regs, tracks, self.at));
    }
}
