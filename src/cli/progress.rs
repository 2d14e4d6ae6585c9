//! A progress bar for runs that take a while.

use crate::Checker;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::IsTerminal;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

const QUIET_START: Duration = Duration::from_secs(1);
const FRAME: Duration = Duration::from_millis(100);
const TEMPLATE: &str = "{spinner} checking {bar:30} {pos}/{len} modules, {elapsed}";

/// Runs `work`, and shows its progress on a terminal once it has taken a second.
pub fn with_progress<T>(checker: &Checker, work: impl FnOnce(&Checker) -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work(checker);
    }
    let bar = ProgressBar::hidden();
    let counter = bar.clone();
    let checker = checker.clone().on_progress(move |progress| {
        counter.set_length(progress.total as u64);
        counter.set_position(progress.done as u64);
    });
    let (running, finished) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let outlasts = |time| finished.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            if outlasts(QUIET_START) {
                bar.set_style(ProgressStyle::with_template(TEMPLATE).unwrap_or(bar.style()));
                bar.set_draw_target(ProgressDrawTarget::stderr());
                while outlasts(FRAME) {
                    bar.tick();
                }
                bar.finish_and_clear();
            }
        });
        let result = work(&checker);
        drop(running);
        result
    })
}
