//! Keeps an adapter and its own children from outliving us.

use std::process;
#[cfg(unix)]
use std::process::{Command, Stdio};

/// Ends the child's whole family when it is dropped, or when we are killed and drop nothing.
#[cfg(unix)]
pub struct Tether(process::Child);

#[cfg(unix)]
impl Tether {
    /// A shell in the child's process group, which waits for the end of a pipe that only we hold.
    pub fn new(child: &process::Child) -> Option<Self> {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", "read line; kill -s KILL 0"]);
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        std::os::unix::process::CommandExt::process_group(&mut shell, child.id().try_into().ok()?);
        shell.spawn().ok().map(Self)
    }
}

#[cfg(unix)]
impl Drop for Tether {
    fn drop(&mut self) {
        // Waiting closes the pipe first.
        let _ = self.0.wait();
    }
}

/// A job object. Windows ends all its processes when its last handle closes, however we end.
#[cfg(windows)]
pub struct Tether {
    _job: win32job::Job,
}

#[cfg(windows)]
impl Tether {
    pub fn new(child: &process::Child) -> Option<Self> {
        use std::os::windows::io::AsRawHandle;
        let mut limits = win32job::ExtendedLimitInfo::new();
        let job = win32job::Job::create_with_limit_info(limits.limit_kill_on_job_close()).ok()?;
        job.assign_process(child.as_raw_handle() as isize).ok()?;
        Some(Self { _job: job })
    }
}
