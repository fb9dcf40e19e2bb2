//! Planning a band from the state.

use super::{Band, Met};
use crate::pins::RA_SHIFT;
use crate::registers::Registers;
use crate::regular::{can_splice, clocks_before_wrap, steady_clocks};
use crate::step::{Scan, Showing};
use crate::track::{Inputs, NO_CURSOR, Tracks};

/// What a band is wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Need {
    Words,
    /// Only the state that it leads to, and the pins other than MA and RA.
    State,
}

/// The column in which the rest of this line could show the cursor.
#[inline(always)]
fn cursor_column(scan: &Scan, regs: &Registers) -> u32 {
    let distance = u32::from(regs.cursor().wrapping_sub(scan.ma) & regs.counting);
    let column = u32::from(scan.column) + distance;
    let shows = column < NO_CURSOR
        && !(scan.column.into()..=column).contains(&regs.display_end().into())
        && !(scan.column.into()..column).contains(&regs.horizontal_total().into())
        && regs.along(scan.ma, distance) == regs.cursor()
        && scan.on_cursor_line(regs);
    if shows { column } else { NO_CURSOR }
}

impl Band {
    /// Plans an empty band from `scan`, which is regular and has had its `look`. Returns false if
    /// the very next clock needs the step after all.
    #[inline(always)]
    pub fn plan(&mut self, scan: &Scan, regs: &Registers, tracks: &mut Tracks, need: Need) -> bool {
        let (showing, column) = (scan.showing(regs), scan.column);
        let cursor =
            if showing == Showing::Nothing { NO_CURSOR } else { cursor_column(scan, regs) };
        self.inputs = Inputs::new(showing, cursor, column > regs.horizontal_total());
        self.splices = cursor == NO_CURSOR && can_splice(scan, regs);
        let zero = tracks.find(regs, self.inputs, column, scan.beam);
        let (first, line_end) = (zero + u32::from(column), zero + self.inputs.columns(regs));
        let (mut end, mut word) = (line_end, scan.vertical_word(regs));
        if !self.splices {
            end = end.min(first + steady_clocks(scan, regs));
            if scan.update_due && regs.transparent() {
                let cells = &tracks.cells[first as usize..end as usize];
                let waits = cells.iter().take_while(|beam| beam.displayed() && !regs.interleaved());
                end = first + waits.count() as u32;
                if end == first {
                    return false;
                }
            }
            if need == Need::Words {
                end = end.min(first + clocks_before_wrap(scan, regs));
            } else if regs.row_column() || regs.transparent() {
                self.wordless = true;
                word |= u32::from(scan.shown_line(regs)) << RA_SHIFT;
            }
        }
        (self.at, self.end, self.first, self.zero) = (first, end, first, zero);
        self.met = Met::new(column, tracks.cell(first).hsync());
        self.lines.word = word;
        self.set_bias();
        if !scan.in_line && end == line_end {
            let repeats = tracks.cell(end - 1).goes_on_as(scan.beam);
            self.lines.extend(scan, regs, showing, self.splices, self.wordless);
            self.lines.begin_alike(regs, repeats, self.splices);
        }
        true
    }
}
