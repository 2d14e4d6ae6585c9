//! The text of each shipped module, embedded in the binary.

pub(super) struct Source {
    /// The module's name, with a slash for each dot.
    stem: &'static str,
    /// The file's path below this folder.
    pub path: &'static str,
    pub text: &'static str,
}

impl Source {
    pub fn name(&self) -> String {
        self.stem.replace('/', ".")
    }

    /// A module called `….Core` only holds what several public ones share, and `Builtin` what
    /// the checker itself knows.
    pub fn is_public(&self) -> bool {
        !self.stem.ends_with("/Core") && self.stem != "Builtin"
    }
}

macro_rules! embed {
    ($folder:literal: $($stem:literal)*) => {
        &[$(Source {
            stem: $stem,
            path: concat!($folder, "/", $stem, ".hs"),
            text: include_str!(concat!("../", $folder, "/", $stem, ".hs")),
        }),*]
    };
}

pub(super) static ALL: &[Source] = embed! { "haskell98":
    "Array" "Builtin" "CPUTime" "Char" "Complex" "Control/Monad" "Data/Array" "Data/Bits" "Data/Char"
    "Data/Complex" "Data/Int" "Data/Ix" "Data/List" "Data/Maybe" "Data/Ratio" "Data/Word"
    "Directory" "Hugs/Trex" "IO" "Ix" "List" "Locale" "Maybe" "Monad" "Numeric" "Prelude" "Prelude/Core"
    "Random" "Ratio" "System" "System/Environment" "System/Exit" "System/IO" "System/IO/Error"
    "Time"
};

pub(super) fn find(name: &str) -> Option<&'static Source> {
    let stem = || name.bytes().map(|byte| if byte == b'.' { b'/' } else { byte });
    ALL.iter().find(|source| source.stem.len() == name.len() && source.stem.bytes().eq(stem()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::path::Path;
    use walkdir::WalkDir;

    #[test]
    fn the_table_lists_every_file() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/library");
        let entries = WalkDir::new(folder.join("haskell98")).into_iter().flatten();
        let files = entries.filter(|entry| entry.file_type().is_file());
        let mut on_disk: Vec<_> = files.map(|entry| entry.into_path()).collect();
        let mut listed: Vec<_> = ALL.iter().map(|it| folder.join(it.path)).collect();
        on_disk.sort();
        listed.sort();
        assert_eq!(listed, on_disk);
    }
}
