//! Every error code has a golden file and an entry in `docs/errors.md`.
