//! Cabal files and CPP.
