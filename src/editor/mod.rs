//! What an editor asks of a workspace.
