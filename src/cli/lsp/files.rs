//! The files that URIs stand for, and the reverse.

use super::positions;
use crate::Place;
use etcetera::BaseStrategy;
use lsp_types::{Location, Uri};
use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Component, Path, PathBuf};

/// `text` with `%` escapes for all bytes but letters, digits and those that are `kept`.
fn escaped(text: &str, kept: &str) -> String {
    let escape = |byte: u8| match byte.is_ascii_alphanumeric() || kept.as_bytes().contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    text.bytes().map(escape).collect()
}

/// Escapes the spaces and accents that some editors leave in the URI of a message's document.
pub fn mend_uri(params: &mut serde_json::Value) {
    if let Some(serde_json::Value::String(uri)) = params.pointer_mut("/textDocument/uri")
        && uri.parse::<Uri>().is_err()
    {
        *uri = escaped(uri, "-._~/:%@!$&'()*+,;=");
    }
}

/// A document that is no file, such as a new one, gets a folder that holds nothing else.
pub fn path_of(uri: &Uri) -> PathBuf {
    if !uri.scheme().is_some_and(|scheme| scheme.eq_lowercase("file")) {
        let folder = format!("entail-unsaved-{}", digest(uri.as_str()));
        return std::env::temp_dir().join(folder).join("Unsaved.hs");
    }
    let path = uri.path().as_estr().decode().into_string_lossy();
    PathBuf::from(if cfg!(windows) { path.trim_start_matches('/') } else { &path })
}

fn uri_of(path: &Path) -> Option<Uri> {
    let is_direct = path.is_absolute() && path.components().all(|it| it != Component::ParentDir);
    let path = if is_direct { path.to_owned() } else { path.canonicalize().ok()? };
    let path = path.to_str()?.replace(std::path::MAIN_SEPARATOR, "/");
    format!("file:///{}", escaped(path.trim_start_matches('/'), "-._~/:")).parse().ok()
}

fn digest(text: &str) -> String {
    blake3::hash(text.as_bytes()).to_hex()[..16].to_owned()
}

/// Where the texts of library modules are put, for an editor to open.
pub fn library_folder() -> Option<PathBuf> {
    Some(etcetera::choose_base_strategy().ok()?.cache_dir().join("entail").join("sources"))
}

/// A read-only file with the text of a module that has none.
fn written_out(place: &Place) -> Option<PathBuf> {
    let folder = library_folder()?.join(digest(place.file_text()));
    let path = folder.join(Path::new(&place.file).file_name()?);
    if !path.exists() {
        std::fs::create_dir_all(&folder).ok()?;
        let mut file = tempfile::NamedTempFile::new_in(&folder).ok()?;
        file.write_all(place.file_text().as_bytes()).ok()?;
        let mut permissions = file.as_file().metadata().ok()?.permissions();
        permissions.set_readonly(true);
        file.as_file().set_permissions(permissions).ok()?;
        file.persist(&path).ok()?;
    }
    Some(path)
}

/// The URIs of the open files, which are given back just as the editor spells them.
#[derive(Clone, Default)]
pub struct Uris(BTreeMap<PathBuf, Uri>);

/// What two paths to one file have in common, even after the file is deleted.
fn identity(path: &Path) -> PathBuf {
    let in_folder = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_folder).unwrap_or_else(|| path.to_owned())
}

impl Uris {
    pub fn of(open: impl Iterator<Item = Uri>) -> Uris {
        Uris(open.map(|uri| (identity(&path_of(&uri)), uri)).collect())
    }

    pub fn get(&self, file: &str) -> Option<Uri> {
        let path = Path::new(file);
        let open = self.0.get(path).or_else(|| self.0.get(&identity(path)));
        open.cloned().or_else(|| uri_of(path))
    }

    pub fn location(&self, place: &Place) -> Option<Location> {
        let uri = self.get(&place.file).or_else(|| uri_of(&written_out(place)?))?;
        Some(Location::new(uri, positions::range(place, place.region)))
    }
}
