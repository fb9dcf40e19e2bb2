//! A child process that is spoken to in lines, and that can neither block us nor outlive us.

use std::collections::VecDeque;
use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{self, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::tether::Tether;

/// Room for the longest reply, 65536 words, with generous spacing.
pub const LONGEST_LINE: usize = 1 << 20;
const STDERR_KEPT: usize = 4096;

static RUNNING: Mutex<Vec<u32>> = Mutex::new(Vec::new());

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Kills every running child, with its own children. For a signal handler.
pub fn kill_children() {
    lock(&RUNNING).iter().copied().for_each(kill_group);
}

#[cfg(unix)]
fn kill_group(leader: u32) {
    use rustix::process::{Pid, Signal, kill_process_group};
    if let Some(group) = i32::try_from(leader).ok().and_then(Pid::from_raw) {
        // It fails only if the group is already gone.
        let _ = kill_process_group(group, Signal::KILL);
    }
}

#[cfg(not(unix))]
fn kill_group(_leader: u32) {}

pub enum Silence {
    Closed,
    TimedOut,
}

pub struct Child {
    process: process::Child,
    tether: Option<Tether>,
    input: Option<Sender<String>>,
    output: Receiver<Vec<u8>>,
    stderr: Arc<Mutex<VecDeque<u8>>>,
    stderr_reader: JoinHandle<()>,
}

/// Waits a moment for `done`.
fn briefly(mut done: impl FnMut() -> bool) {
    let deadline = Instant::now() + Duration::from_millis(500);
    while !done() && Instant::now() < deadline {
        thread::sleep(Duration::from_millis(1));
    }
}

impl Child {
    pub fn spawn(command: &[OsString]) -> io::Result<Self> {
        let (program, arguments) = command.split_first().ok_or(io::ErrorKind::InvalidInput)?;
        let mut command = Command::new(program);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut running = lock(&RUNNING);
        let mut process = command.spawn()?;
        running.push(process.id());
        drop(running);
        let tether = Tether::new(&process);
        let (Some(mut stdin), Some(stdout), Some(mut stderr_pipe)) =
            (process.stdin.take(), process.stdout.take(), process.stderr.take())
        else {
            unreachable!("all three were asked for as pipes")
        };

        let (input, requests) = mpsc::channel::<String>();
        thread::spawn(move || {
            requests.iter().try_for_each(|text| stdin.write_all(text.as_bytes()))
        });

        let (replies, output) = mpsc::sync_channel(1);
        thread::spawn(move || {
            let mut stdout = BufReader::with_capacity(1 << 16, stdout);
            loop {
                let mut line = Vec::new();
                let _ = stdout.by_ref().take(LONGEST_LINE as u64).read_until(b'\n', &mut line);
                let whole = line.ends_with(b"\n") || line.len() == LONGEST_LINE;
                if !whole || replies.send(line).is_err() {
                    break;
                }
            }
        });

        let stderr = Arc::new(Mutex::new(VecDeque::new()));
        let tail = Arc::clone(&stderr);
        let stderr_reader = thread::spawn(move || {
            let mut chunk = [0; STDERR_KEPT];
            while let Ok(length @ 1..) = stderr_pipe.read(&mut chunk) {
                let mut tail = lock(&tail);
                tail.extend(&chunk[..length]);
                let excess = tail.len().saturating_sub(STDERR_KEPT);
                tail.drain(..excess);
            }
        });
        Ok(Self { process, tether, input: Some(input), output, stderr, stderr_reader })
    }

    /// Queues text for the child. If it has gone, the next [`Child::line`] says so.
    pub fn send(&self, text: String) {
        if let Some(input) = &self.input {
            let _ = input.send(text);
        }
    }

    /// The next line, cut off at [`LONGEST_LINE`].
    pub fn line(&self, timeout: Duration) -> Result<Vec<u8>, Silence> {
        self.output.recv_timeout(timeout).map_err(|error| match error {
            RecvTimeoutError::Timeout => Silence::TimedOut,
            RecvTimeoutError::Disconnected => Silence::Closed,
        })
    }

    /// How the child ended, if it has or is just about to.
    pub fn exit_status(&mut self) -> Option<process::ExitStatus> {
        briefly(|| !matches!(self.process.try_wait(), Ok(None)));
        self.process.try_wait().ok().flatten()
    }

    /// Kills the child, and returns the end of its standard error.
    pub fn last_words(mut self) -> String {
        self.kill();
        briefly(|| self.stderr_reader.is_finished());
        String::from_utf8_lossy(lock(&self.stderr).make_contiguous()).trim().to_owned()
    }

    fn kill(&mut self) {
        let mut running = lock(&RUNNING);
        if let Some(index) = running.iter().position(|&id| id == self.process.id()) {
            kill_group(running.swap_remove(index));
        }
        self.tether = None;
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        // The end of its input tells an adapter to exit, so that it can write its own logs out.
        self.input = None;
        self.exit_status();
        self.kill();
    }
}
