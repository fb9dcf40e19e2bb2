//! Temporary
#![allow(dead_code, missing_docs)]
pub mod device;
pub mod evidence;
pub mod trace;
