//! Planning a band from the state.

use super::{Band, Met};
use crate::registers::Registers;
use crate::regular::{can_splice, steady_clocks};
use crate::step::{Scan, Showing};
use crate::track::{Inputs, NO_CURSOR, Tracks};

/// The column in which the rest of this line could show the cursor.
#[inline(always)]
fn cursor_column(scan: &Scan, regs: &Registers) -> u32 {
    let distance = u32::from(regs.cursor().wrapping_sub(scan.ma) & regs.counting);
    let column = u32::from(scan.column) + distance;
    let passes = |stop: u8| (scan.column.into()..column).contains(&stop.into());
    let shows = column < NO_CURSOR
        && !passes(regs.display_end())
        && !passes(regs.horizontal_total())
        && regs.along(scan.ma, distance) == regs.cursor()
        && scan.on_cursor_line(regs);
    if shows { column } else { NO_CURSOR }
}

impl Band {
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
        (self.column, self.earlier, self.showing) = (scan.column, Met::default(), showing);
        self.splices = steady == 256 && can_splice(scan, regs);
        self.lines.word = scan.vertical_word(regs);
        self.set_bias();
        if !scan.in_line && end == line_end {
            let repeats = tracks.cells[end as usize - 1].goes_on_as(scan.beam);
            self.lines.extend(scan, regs, repeats, self.splices);
        }
        true
    }
}
