//! Numbers as assemblers, debuggers and spreadsheets write them.

use super::quoted;

/// Hex digits that a prefix or a suffix marks as such.
fn marked_hex(cell: &[u8]) -> Option<&[u8]> {
    match cell {
        [b'0', b'x' | b'X', digits @ ..]
        | [b'&', b'h' | b'H', digits @ ..]
        | [b'&' | b'$' | b'#', digits @ ..]
        | [digits @ .., b'h' | b'H'] => Some(digits),
        _ => None,
    }
}

/// A spreadsheet writes 12 as 12.0 in a column that has gaps.
fn without_point(cell: &[u8]) -> &[u8] {
    match cell.iter().rposition(|&byte| byte != b'0') {
        Some(point) if cell[point] == b'.' && matches!(cell.len() - point, 2 | 3) => &cell[..point],
        _ => cell,
    }
}

#[inline]
fn digits(text: &[u8], radix: u32) -> Option<u64> {
    let add = |sum: u64, &digit: &u8| {
        sum.checked_mul(radix.into())?.checked_add(char::from(digit).to_digit(radix)?.into())
    };
    text.iter().try_fold(0, add).filter(|_| !text.is_empty())
}

/// The number in `cell`, in which bare digits have the base `radix`.
#[inline]
pub fn plain(cell: &[u8], radix: u32) -> Option<u64> {
    digits(cell, radix).or_else(|| match marked_hex(cell) {
        Some(hex) => digits(hex, 16),
        None => digits(without_point(cell), radix),
    })
}

/// A register's number, without the R that it may have.
pub fn after_r(cell: &[u8]) -> Option<&[u8]> {
    cell.strip_prefix(b"R").or_else(|| cell.strip_prefix(b"r"))
}

/// Whether a cell could be part of a row, as against a title.
pub fn is_numeric(cell: &[u8]) -> bool {
    plain(after_r(cell).unwrap_or(cell), 10).is_some()
}

/// A clock. Zeros in front are only padding.
#[inline]
pub fn clock(cell: &[u8]) -> Result<u64, String> {
    plain(cell, 10).ok_or_else(|| match cell {
        [] => "the row has no clock".into(),
        _ if cell.iter().all(u8::is_ascii_digit) => {
            format!("the clock {} is wider than 64 bits", quoted(cell))
        }
        _ => format!("the clock {} is not a whole number; write 1000 or 0x3E8", quoted(cell)),
    })
}

/// A `kind` of number up to `most`. `radix` is the base of bare digits, if the user has given it.
#[inline]
pub fn bounded(kind: &str, cell: &[u8], radix: Option<u32>, most: u32) -> Result<u32, String> {
    let refuse = |why: &str| Err(format!("the {kind} {} {why}", quoted(cell)));
    match plain(cell, radix.unwrap_or(10)) {
        Some(10..) if radix.is_none() && cell[0] == b'0' && cell.iter().all(u8::is_ascii_digit) => {
            refuse("could be decimal or hex; pass --decimal or --hex")
        }
        Some(number) if number <= most.into() => Ok(number as u32),
        Some(_) => refuse(&format!("is out of range: it must be from 0 to {most}")),
        None if digits(cell, 16).is_some() => refuse("is not decimal; write 0x, or pass --hex"),
        None => refuse("is not a number; write 48, 0x30, &30, $30, #30 or 30h"),
    }
}

/// A pin's level.
#[inline]
pub fn level(pin: &str, cell: &[u8]) -> Result<u32, String> {
    let word = |word: &&str| cell.eq_ignore_ascii_case(word.as_bytes());
    let level = plain(cell, 10).or_else(|| Some(["false", "true"].iter().position(word)? as u64));
    match level {
        Some(level @ 0..=1) => Ok(level as u32),
        _ => Err(format!("{pin} is {}, and must be 0 or 1", quoted(cell))),
    }
}
