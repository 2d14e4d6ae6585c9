//! Interfaces, package databases and their cache.
