//! Seeded damage to programs that use the extensions.
