//! Walks over applications that may be a million deep. They keep their own stack, since growing
//! the thread's for each walk would take most of the time.
//!
//! A walk is told only of heads and arguments, so it remembers no partial application.

use super::{Shape, Type};

const HUGE: u32 = 4096;

impl Type {
    pub(super) fn is_huge_application(self) -> bool {
        self.size() >= HUGE && matches!(self.shape(), Shape::App(..))
    }

    /// Shows `enters` the head and the arguments, and likewise those of each that it accepts.
    pub(super) fn descend<E>(
        self,
        mut enters: impl FnMut(Type) -> Result<bool, E>,
    ) -> Result<(), E> {
        let (mut pending, mut entered) = (Vec::new(), Some(self));
        loop {
            while let Some(part) = entered.take() {
                match part.shape() {
                    Shape::App(function, argument) => {
                        pending.push(argument);
                        entered = Some(function);
                    }
                    _ => pending.push(part),
                }
            }
            let Some(part) = pending.pop() else { return Ok(()) };
            entered = enters(part)?.then_some(part);
        }
    }

    /// The application with its head and arguments changed. One for which the walk has no `result`
    /// is rebuilt in the same way, and then shown to `remember`.
    pub(super) fn rebuild<Walk>(
        self,
        walk: &mut Walk,
        result: impl Fn(&mut Walk, Type) -> Option<Type>,
        remember: impl Fn(&mut Walk, Type, Type),
    ) -> Type {
        enum Task {
            Change(Type),
            Enter(Type),
            Apply(Type),
            Remember(Type),
        }
        let (mut tasks, mut done) = (vec![Task::Enter(self)], Vec::new());
        while let Some(task) = tasks.pop() {
            match task {
                Task::Change(part) => match result(walk, part) {
                    Some(changed) => done.push(changed),
                    None => tasks.extend([Task::Remember(part), Task::Enter(part)]),
                },
                Task::Enter(part) => match part.shape() {
                    Shape::App(function, argument) => {
                        tasks.extend([
                            Task::Apply(part),
                            Task::Change(argument),
                            Task::Enter(function),
                        ]);
                    }
                    _ => tasks.push(Task::Change(part)),
                },
                Task::Apply(part) => {
                    if let (Some(argument), Some(function)) = (done.pop(), done.pop()) {
                        done.push(part.with_parts(function, argument));
                    }
                }
                Task::Remember(part) => {
                    done.last().into_iter().for_each(|it| remember(walk, part, *it))
                }
            }
        }
        done.pop().unwrap_or(self)
    }
}
