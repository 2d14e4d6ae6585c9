//! Joins, `entail test` and files of rules.
