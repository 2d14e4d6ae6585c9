//! The system that programs are checked for, which is this one, in GHC's and Cabal's words.

pub fn os() -> &'static str {
    os_named(std::env::consts::OS)
}

pub fn arch() -> &'static str {
    arch_named(std::env::consts::ARCH)
}

/// GHC's name for an operating system. `name` is in lower case.
pub fn os_named(name: &str) -> &str {
    match name {
        "macos" | "osx" => "darwin",
        "windows" | "win32" | "cygwin32" => "mingw32",
        "solaris" => "solaris2",
        other => other,
    }
}

/// GHC's name for an architecture. `name` is in lower case.
pub fn arch_named(name: &str) -> &str {
    match name {
        "x86" | "i486" | "i586" | "i686" => "i386",
        "amd64" => "x86_64",
        "arm64" => "aarch64",
        "ppc" => "powerpc",
        "ppc64" => "powerpc64",
        other => other,
    }
}
