//! The stored form of a transcript, which is `insta`'s.

use super::{Error, Test, text};
use std::fmt;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

const FENCE: &str = "---";
const NEW_HEADER: &str = "source: entail test\n";

/// The contents of a `.snap` file. It prints as it is stored.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The lines of YAML between the two `---`. They are kept, and never compared.
    pub header: String,
    /// The rest, with `\n` for each line end and no white space at its end.
    pub transcript: String,
}

impl Snapshot {
    /// Reads any bytes. If they have no header, they are all transcript.
    pub fn read(bytes: &[u8]) -> Snapshot {
        let text = text(bytes);
        let lines: Vec<&str> = text.split_inclusive('\n').collect();
        let is_fence = |line: &&str| line.trim_end() == FENCE;
        let parts = lines.split_first().filter(|(first, _)| is_fence(first));
        let parts =
            parts.and_then(|(_, rest)| Some(rest.split_at(rest.iter().position(is_fence)?)));
        let (header, body) = match parts {
            Some((header, rest)) => (header.concat(), rest[1..].concat()),
            None => (NEW_HEADER.to_owned(), text.clone()),
        };
        Snapshot { header, transcript: body.trim_end().to_owned() }
    }
}

/// Whether two transcripts differ only as their files were saved: editors add and strip spaces at
/// the ends of lines, and a module in Latin-1 gets a note.
pub(in crate::cli) fn are_alike(one: &str, other: &str) -> bool {
    fn lines(transcript: &str) -> Vec<&str> {
        let is_on_encoding =
            |it: &&str| it.starts_with("note: ") && it.contains("read as Windows-1252");
        let lines = transcript.lines().filter(|line| !is_on_encoding(line));
        lines.map(|line| line.trim_end_matches(' ')).collect()
    }
    lines(one) == lines(other)
}

impl fmt::Display for Snapshot {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{FENCE}\n{}{FENCE}\n{}", self.header, self.transcript)
    }
}

impl Test {
    fn stored(&self) -> Result<Option<Snapshot>, Error> {
        let path = self.snapshot_path();
        match path.metadata() {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            // A pipe or a device may never end.
            Ok(found) if !found.is_file() => Err(io::Error::other("not a regular file")),
            _ => std::fs::read(&path),
        }
        .map(|bytes| Some(Snapshot::read(&bytes)))
        .map_err(Error::at(&path))
    }

    /// The transcript that its snapshot holds, if it has one.
    pub fn snapshot(&self) -> Result<Option<String>, Error> {
        Ok(self.stored()?.map(|snapshot| snapshot.transcript))
    }

    /// Makes `transcript` its snapshot. A reader sees the old file or the new, never a part.
    pub fn accept(&self, transcript: &str) -> Result<(), Error> {
        let header = self.stored()?.map_or(NEW_HEADER.to_owned(), |old| old.header);
        let snapshot = Snapshot { header, transcript: transcript.to_owned() };
        let path = self.snapshot_path();
        replace(&path, &snapshot.to_string()).map_err(Error::at(&path))
    }
}

fn replace(path: &Path, text: &str) -> io::Result<()> {
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Unlike a plain temporary file, this one is not for its owner's eyes alone.
    let mut file =
        tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
    file.write_all(text.as_bytes())?;
    if let Ok(old) = path.metadata() {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_data()?;
    file.persist(path).map(drop).map_err(|failure| failure.error)
}
