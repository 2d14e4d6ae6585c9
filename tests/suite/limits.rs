//! Past each limit the answer is a diagnostic, and below it everything works.
