//! Texts that took a run of GHC to make, kept in the user's cache folder.
//!
//! An entry is written whole or not at all, and starts with a checksum. Whatever goes wrong, the
//! text is simply made again.

use etcetera::BaseStrategy;
use std::fs;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key(blake3::Hash);

impl Key {
    /// `parts` are all that the text depends on.
    pub fn of(parts: &[&[u8]]) -> Key {
        let mut hasher = blake3::Hasher::new();
        for part in parts {
            hasher.update(&part.len().to_le_bytes()).update(part);
        }
        Key(hasher.finalize())
    }
}

#[derive(Clone)]
pub struct Cache {
    folder: Option<PathBuf>,
}

impl Cache {
    pub fn of_user() -> Cache {
        let strategy = etcetera::choose_base_strategy().ok();
        Cache { folder: strategy.map(|it| it.cache_dir().join("entail").join("libraries")) }
    }

    pub fn get(&self, key: Key) -> Option<String> {
        let mut entry = fs::read_to_string(self.folder.as_ref()?.join(name(key))).ok()?;
        let text = entry.split_off(entry.find('\n')? + 1);
        (entry == checksum(key, &text)).then_some(text)
    }

    pub fn put(&self, key: Key, text: &str) {
        let write = |folder: &PathBuf| -> io::Result<()> {
            fs::create_dir_all(folder)?;
            let mut file = tempfile::NamedTempFile::new_in(folder)?;
            file.write_all((checksum(key, text) + text).as_bytes())?;
            file.persist(folder.join(name(key)))?;
            Ok(())
        };
        // A cache that cannot be written only makes the next run slower.
        let _ = self.folder.as_ref().map(write);
    }
}

fn name(key: Key) -> String {
    key.0.to_hex()[..32].to_owned()
}

fn checksum(key: Key, text: &str) -> String {
    format!("-- {}\n", blake3::keyed_hash(key.0.as_bytes(), text.as_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_damaged_or_misplaced_entry_is_a_miss_and_can_be_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let cache = Cache { folder: Some(folder.path().into()) };
        let (key, other) = (Key::of(&[b"a", b"bc"]), Key::of(&[b"ab", b"c"]));
        cache.put(key, "some text\n");
        let path = folder.path().join(name(key));
        let whole = fs::read(&path).unwrap();
        fs::write(folder.path().join(name(other)), &whole).unwrap();
        assert_eq!(cache.get(other), None);
        for at in 0..whole.len() {
            let mut flipped = whole.clone();
            flipped[at] ^= 0x81;
            for damaged in [&whole[..at], &flipped] {
                fs::write(&path, damaged).unwrap();
                assert_eq!(cache.get(key), None);
            }
        }
        cache.put(key, "some text\n");
        assert_eq!(cache.get(key).as_deref(), Some("some text\n"));
    }

    #[test]
    fn a_reader_never_sees_half_of_what_another_writes() {
        let folder = tempfile::tempdir().unwrap();
        let cache = Cache { folder: Some(folder.path().into()) };
        let (key, text) = (Key::of(&[]), "line\n".repeat(2000));
        cache.put(key, &text);
        std::thread::scope(|scope| {
            for _ in 0..3 {
                scope.spawn(|| {
                    for _ in 0..20 {
                        cache.put(key, &text);
                        assert!(cache.get(key).as_ref() == Some(&text));
                    }
                });
            }
        });
    }

    #[test]
    fn a_folder_that_cannot_be_made_is_an_empty_cache() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let cache = Cache { folder: Some(file.path().join("below")) };
        cache.put(Key::of(&[]), "text");
        assert_eq!(cache.get(Key::of(&[])), None);
    }
}
