//! Getting text and files out safely.

use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use crtc_spec_vectors::Vector;
use tempfile::{NamedTempFile, TempPath};

fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    // A temporary file is private by default. This one becomes an ordinary file, less the umask.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    std::fs::create_dir_all(folder)?;
    let file = builder.tempfile_in(folder)?;
    if let Ok(existing) = path.metadata() {
        file.as_file().set_permissions(existing.permissions())?;
    }
    Ok(file)
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

/// Refuses a folder in which no file can be made, without making the folder.
pub fn check_folder(folder: &Path) -> Result<()> {
    let nearest = folder.ancestors().find(|above| above.exists()).unwrap_or(Path::new("."));
    ensure!(nearest.is_dir(), "{} is a file, and not a folder", nearest.display());
    tempfile::tempfile_in(nearest).map(drop).with_context(|| cannot_write(folder))
}

/// Refuses a path that holds a vector or cannot be written, before any work is spent on what would go there.
pub fn check_writable(path: &Path) -> Result<()> {
    let is_vector = || {
        let text = crtc_spec_vectors::internal::read_text(path).unwrap_or_default();
        let yaml = path
            .extension()
            .is_some_and(|x| x.eq_ignore_ascii_case("yaml") || x.eq_ignore_ascii_case("yml"));
        Vector::parse("", text.as_bytes()).is_ok() || (yaml && text.contains("steps"))
    };
    if path.is_file() && is_vector() {
        bail!("{}: this is a vector, and is never overwritten", path.display());
    }
    ensure!(!path.is_dir(), "{} is a folder, and not a file", path.display());
    if path.exists() { Ok(()) } else { check_folder(path.parent().unwrap_or(path)) }
}

/// A file that takes its place whole, at [`Staged::finish`], or not at all.
pub struct Staged {
    target: PathBuf,
    file: File,
    /// `None` for a device or a pipe, which a rename would replace.
    temporary: Option<TempPath>,
    /// It is a pipe that nobody reads any more, so the rest is dropped.
    pub closed: bool,
}

impl Staged {
    /// Starts a file that will be at `path`.
    pub fn new(path: &Path) -> Result<Self> {
        check_writable(path)?;
        let open = || -> io::Result<Self> {
            if path.exists() && !path.is_file() {
                return Ok(Self {
                    target: path.into(),
                    file: File::create(path)?,
                    temporary: None,
                    closed: false,
                });
            }
            let target = path.canonicalize().unwrap_or_else(|_| path.into());
            let (file, temporary) = temporary_beside(&target)?.into_parts();
            Ok(Self { target, file, temporary: Some(temporary), closed: false })
        };
        open().with_context(|| cannot_write(path))
    }

    /// Adds to it.
    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        match self.file.write_all(bytes) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.closed = true,
            other => other.with_context(|| cannot_write(&self.target))?,
        }
        Ok(())
    }

    /// Puts it in place.
    pub fn finish(self) -> Result<()> {
        let Some(temporary) = self.temporary else { return Ok(()) };
        let placed = self.file.sync_all().and_then(|()| Ok(temporary.persist(&self.target)?));
        placed.with_context(|| cannot_write(&self.target))
    }
}

/// Writes a file whole or not at all.
pub fn write_file(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let mut file = Staged::new(path)?;
    file.write(contents.as_ref())?;
    file.finish()
}

/// Writes a new file whole or not at all. Returns whether the path now holds `contents`.
pub fn create_file(path: &Path, contents: &[u8]) -> Result<bool> {
    let create = || {
        let mut file = temporary_beside(path)?;
        file.write_all(contents)?;
        file.as_file().sync_all()?;
        match file.persist_noclobber(path) {
            Ok(_) => Ok(true),
            Err(refusal) if refusal.error.kind() == io::ErrorKind::AlreadyExists => {
                Ok(std::fs::read(path).is_ok_and(|existing| existing == contents))
            }
            Err(refusal) => Err(refusal.error),
        }
    };
    create().with_context(|| cannot_write(path))
}

/// Saves a recorded vector in `folder`, under a name made of its part and rule that no other
/// vector has.
pub fn save_vector(folder: &Path, vector: &Vector) -> Result<PathBuf> {
    let names = vector
        .parts
        .iter()
        .map(|(part, _)| part.name())
        .chain(vector.rules.iter().map(|rule| rule.name()));
    let stem = names.collect::<Vec<_>>().join("-").replace('.', "-");
    let yaml = crate::record::lay_out(vector);
    let mut path = folder.join(format!("{stem}.yaml"));
    for copy in 2.. {
        if create_file(&path, yaml.as_bytes())? {
            break;
        }
        path = folder.join(format!("{stem}-{copy}.yaml"));
    }
    Ok(path)
}
