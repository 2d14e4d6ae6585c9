//! The macros that GHC and Cabal define, and GHC's headers for when there is no GHC.

use super::Macros;
use crate::library::Version;
use crate::program::platform;
use std::ffi::{c_int, c_long, c_short};
use std::fmt::Write;

fn part(version: &Version, position: usize) -> u32 {
    version.0.get(position).copied().unwrap_or(0)
}

/// A macro that compares its arguments with `parts`, and holds unless they are later.
fn at_least(name: &str, parts: &[u32]) -> String {
    let parameters = &["a", "b", "c", "d"][..parts.len()];
    let earlier = |rest, (parameter, part)| {
        format!("(({parameter}) < {part} || ({parameter}) == {part} && {rest})")
    };
    let test = parameters.iter().zip(parts).rev().fold("1".to_owned(), earlier);
    format!("{name}({})={test}", parameters.join(","))
}

pub fn compiler_macros(version: &Version) -> Macros {
    let parts = [0, 1, 2, 3].map(|position| part(version, position));
    let (os, arch) = (platform::os(), platform::arch());
    let mut definitions = vec![
        format!("__GLASGOW_HASKELL__={}", u64::from(parts[0]) * 100 + u64::from(parts[1])),
        format!("__GLASGOW_HASKELL_FULL_VERSION__=\"{version}\""),
        format!("__GLASGOW_HASKELL_PATCHLEVEL1__={}", parts[2]),
        at_least("MIN_VERSION_GLASGOW_HASKELL", &parts),
        at_least("MIN_TOOL_VERSION_ghc", &parts[..3]),
        format!("TOOL_VERSION_ghc=\"{version}\""),
        format!("{os}_HOST_OS"),
        format!("{os}_BUILD_OS"),
        format!("{arch}_HOST_ARCH"),
        format!("{arch}_BUILD_ARCH"),
        "__GLASGOW_HASKELL_TH__".to_owned(),
        "__IO_MANAGER_MIO__".to_owned(),
    ];
    if arch == "x86_64" {
        definitions.extend(["__SSE__".to_owned(), "__SSE2__".to_owned()]);
    }
    let mut macros = Macros::default();
    for definition in definitions {
        macros.set(&definition);
    }
    macros
}

/// Adds `VERSION_name` and `MIN_VERSION_name`.
pub fn version_macros(macros: &mut Macros, package: &str, version: &Version) {
    let name = package.replace('-', "_");
    macros.set(&format!("VERSION_{name}=\"{version}\""));
    macros.set(&at_least(&format!("MIN_VERSION_{name}"), &[0, 1, 2].map(|it| part(version, it))));
}

pub fn is_built_in(name: &str) -> bool {
    built_in(name).is_some()
}

pub fn built_in(name: &str) -> Option<String> {
    match name {
        "MachDeps.h" => Some(sizes() + &machine()),
        "ghcconfig.h" | "ghcautoconf.h" => Some(sizes()),
        "HsBaseConfig.h" => Some(c_types()),
        // All that matters of these is defined from the start.
        "ghcplatform.h" | "ghcversion.h" | "cabal_macros.h" => Some(String::new()),
        _ => None,
    }
}

const WORD: usize = size_of::<usize>();

fn size_macros(types: impl IntoIterator<Item = (String, usize)>) -> String {
    types.into_iter().fold(String::new(), |mut text, (name, size)| {
        let alignment = size.min(WORD);
        let _ =
            writeln!(text, "#define SIZEOF_{name} {size}\n#define ALIGNMENT_{name} {alignment}");
        text
    })
}

fn of_each_width(patterns: [&str; 2]) -> impl Iterator<Item = (String, usize)> {
    let widths =
        |pattern: &str| [1, 2, 4, 8].map(|it| (pattern.replace('#', &(8 * it).to_string()), it));
    patterns.into_iter().flat_map(widths)
}

fn sizes() -> String {
    let integers = [
        ("CHAR", 1),
        ("SHORT", size_of::<c_short>()),
        ("INT", size_of::<c_int>()),
        ("LONG", size_of::<c_long>()),
        ("LONG_LONG", 8),
    ];
    let unsigned = integers.map(|(name, size)| (format!("UNSIGNED_{name}"), size));
    let plain = integers.into_iter().chain([("FLOAT", 4), ("DOUBLE", 8), ("VOID_P", WORD)]);
    let plain = plain.map(|(name, size)| (name.to_owned(), size));
    let order = if cfg!(target_endian = "big") { "#define WORDS_BIGENDIAN 1\n" } else { "" };
    size_macros(plain.chain(unsigned).chain(of_each_width(["INT#_T", "UINT#_T"]))) + order
}

fn machine() -> String {
    let words = ["INT", "WORD", "PTR", "FUNPTR", "STABLEPTR"].map(|name| (name, WORD));
    let types = words.into_iter().chain([("CHAR", 4), ("FLOAT", 4), ("DOUBLE", 8)]);
    let types = types.map(|(name, size)| (format!("HS{name}"), size));
    let (bits, tag) = (usize::BITS, WORD.ilog2());
    size_macros(types.chain(of_each_width(["INT#", "WORD#"])))
        + &format!(
            "#define WORD_SIZE_IN_BITS {bits}\n#define WORD_SIZE_IN_BITS_FLOAT {bits}.0\n\
             #define TAG_BITS {tag}\n#define TAG_MASK ((1 << TAG_BITS) - 1)\n"
        )
}

/// The Haskell types behind `CInt` and its like.
fn c_types() -> String {
    let long = 8 * size_of::<c_long>() as u32;
    let mut types =
        vec![("FLOAT".to_owned(), "Float".to_owned()), ("DOUBLE".into(), "Double".into())];
    for (name, bits) in [("CHAR", 8), ("SHORT", 16), ("INT", 32), ("LONG", long), ("LONG_LONG", 64)]
    {
        types.push((name.to_owned(), format!("Int{bits}")));
        types.push((format!("UNSIGNED_{name}"), format!("Word{bits}")));
    }
    let word = usize::BITS;
    let signed =
        [("SIGNED_CHAR", 8), ("WCHAR_T", 32), ("TIME_T", 64), ("OFF_T", 64), ("INTMAX_T", 64)];
    let pointers = ["PTRDIFF_T", "INTPTR_T", "SSIZE_T"].map(|name| (name, word));
    let unsigned = [("BOOL", 8), ("SIZE_T", word), ("UINTPTR_T", word), ("UINTMAX_T", 64)];
    let signed = signed.into_iter().chain(pointers);
    types.extend(signed.map(|(name, bits)| (name.to_owned(), format!("Int{bits}"))));
    types.extend(unsigned.map(|(name, bits)| (name.to_owned(), format!("Word{bits}"))));
    types.iter().map(|(name, ty)| format!("#define HTYPE_{name} {ty}\n")).collect()
}
