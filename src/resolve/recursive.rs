//! `rec`, `mdo` and parallel comprehensions, whose variables do not scope from left to right.

use super::Repeated;
use super::fixity::DEFAULT_FIXITY;
use super::locals::{Local, Slot, Uses};
use super::resolver::{Resolver, words};
use crate::base::grow;
use crate::syntax::ast::{Home, Name, Recursive, Stmt};

/// A `rec` block whose variables may still be used by later statements.
pub(super) struct OpenBlock {
    /// Its entry in the resolver's `uses`, whose edges lead from a statement to a variable.
    list: usize,
    /// Each variable, and the statement that binds it.
    variables: Vec<(Name, usize)>,
}

impl Resolver<'_> {
    pub(super) fn open_recursive(&mut self, block: &mut Recursive) -> OpenBlock {
        let mut open = OpenBlock { list: self.uses.len(), variables: Vec::new() };
        self.uses.push(Uses::default());
        for (place, statement) in block.statements.iter().enumerate() {
            let homed = |name: &Name| Name { home: Home::Local(name.span.start), ..*name };
            open.variables.extend(statement.binders().into_iter().map(|it| (homed(it), place)));
        }
        self.report_repeats(Repeated::Definition, words(open.variables.iter().map(|it| &it.0)));
        let slot = |binding| Some(Slot { list: open.list, binding, is_signed: false });
        for (binding, (name, _)) in open.variables.iter().enumerate() {
            let local = Local { home: name.home, fixity: DEFAULT_FIXITY, slot: slot(binding) };
            self.locals.bind(name.text, local);
        }
        let mut variables = open.variables.iter().enumerate().peekable();
        for (place, statement) in block.statements.iter_mut().enumerate() {
            self.uses[open.list].current = Some(place);
            let inner = grow(|| self.statement(statement));
            // An inner block keeps all its variables, as the outer one may use any.
            if let (Some(inner), Stmt::Rec(nested)) = (inner, statement) {
                nested.shared = inner.variables.into_iter().map(|(name, _)| name).collect();
            }
            while let Some((binding, (name, _))) = variables.next_if(|(_, it)| it.1 == place) {
                if let Some(local) = self.locals.get(name.text) {
                    self.locals.bind(name.text, Local { slot: slot(binding), ..local });
                }
            }
        }
        self.uses[open.list].current = Some(block.statements.len());
        open
    }

    /// The statements that stand for `block`, once all its uses are known.
    pub(super) fn close_recursive(&mut self, mut block: Recursive, open: OpenBlock) -> Vec<Stmt> {
        let (uses, count) =
            (std::mem::take(&mut self.uses[open.list]).edges, block.statements.len());
        // The last statement that each must share a block with, and the span of each variable's uses.
        let mut reach = vec![None; count];
        let mut used: Vec<Option<(usize, usize)>> = vec![None; open.variables.len()];
        for (user, variable) in uses {
            let binder = open.variables[variable].1;
            if user <= binder {
                reach[user] = reach[user].max(Some(binder));
            }
            let (first, last) = used[variable].unwrap_or((user, user));
            used[variable] = Some((first.min(user), last.max(user)));
        }
        if let Some(first) = reach.first_mut().filter(|_| !block.is_implicit) {
            *first = Some(count - 1);
        }
        let mut variables = open.variables.into_iter().zip(used).peekable();
        let mut statements = std::mem::take(&mut block.statements).into_iter().enumerate();
        let mut segments = Vec::new();
        while let Some((start, first)) = statements.next() {
            let Some(mut end) = reach[start] else {
                segments.push(first);
                continue;
            };
            let mut inside = vec![first];
            while start + inside.len() <= end
                && let Some((place, next)) = statements.next()
            {
                end = end.max(reach[place].unwrap_or(0));
                inside.push(next);
            }
            let own = std::iter::from_fn(|| variables.next_if(|((_, binder), _)| *binder <= end));
            let shared = own.filter_map(|((name, binder), used)| {
                let (first, last) = used.filter(|_| binder >= start)?;
                (first <= binder || last > end).then_some(name)
            });
            let (shared, span) = (shared.collect(), block.span);
            let segment = Recursive { statements: inside, is_implicit: false, shared, span };
            segments.push(Stmt::Rec(Box::new(segment)));
        }
        segments
    }

    /// No branch sees the variables of another, and the head sees them all.
    pub(super) fn parallel(&mut self, branches: &mut [Vec<Stmt>]) {
        let mut bound: Vec<(Name, Local)> = Vec::new();
        for branch in branches {
            self.scoped(|this| {
                this.statements(branch);
                let binders = branch.iter().flat_map(Stmt::binders);
                let visible = |name: &Name| Some((*name, this.locals.get(name.text)?));
                bound.extend(binders.filter_map(visible).filter(|(name, it)| name.home == it.home));
            });
        }
        self.report_repeats(Repeated::PatternVariable, words(bound.iter().map(|it| &it.0)));
        bound.into_iter().for_each(|(name, local)| self.locals.bind(name.text, local));
    }
}
