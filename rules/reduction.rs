//! The paper's "Context Reduction": toHnfs and simplify.

ascent::ascent_source! {
    /// Joins: goals.
    #[doc(hidden)]
    reduction:

    /// `unproved(goal)`: `goal` does not hold, and something wanted was reduced to it.
    relation unproved(Pred);
    /// `kept_whole(goal)`: if `goal` does not hold, it is left as it is, not broken down.
    relation kept_whole(Pred);
    /// `residue(goal)`: reduction ends at `goal`. Together these are the paper's `toHnfs`.
    relation residue(Pred);
    /// `impossible(goal)`: no instance, even one declared later, can make the residue `goal` hold.
    relation impossible(Pred);
    /// `hopeless(goal)`: the residue `goal` can never hold with the instances in scope.
    relation hopeless(Pred);
    /// `improves(goal, left, right, partner)`: `goal` can hold only if `left` equals `right`, as
    /// comparing it with `partner` shows. The driver unifies the two and asks again.
    relation improves(Pred, Type, Type, Partner);
    /// `inferable(goal)`: the residue `goal` may stand in an inferred context.
    relation inferable(Pred);
    /// `always_inferred(goal)`: the residue `goal` joins an inferred context whatever it mentions.
    relation always_inferred(Pred);
    /// `derivable(goal)`: the residue `goal` may stand in the context of a derived instance.
    relation derivable(Pred);
    /// `never_derived(goal)`: an extension keeps `goal` out of such a context, whatever its form.
    relation never_derived(Pred);

    // To-Hnf
    unproved(pred) <-- wanted(pred), !entails(pred);
    unproved(*premise) <--
        unproved(pred),
        chosen(pred, _, premises),
        !kept_whole(pred),
        for premise in premises.iter(),
        !entails(premise);

    // Residue
    residue(pred) <-- unproved(pred), (stuck(pred) | cut_off(pred, _) | kept_whole(pred));

    // In-Hnf
    inferable(pred) <-- residue(pred), if pred.in_hnf() && pred.has_variables();

    // Derived-Context (Report 10)
    derivable(pred) <-- residue(pred), !impossible(pred), !never_derived(pred), if pred.has_distinct_variables();

    // Derived-Context in GHC: `Eq (f a)` will do too.
    derivable(pred) <--
        dialect(Dialect::Modern),
        residue(pred),
        !impossible(pred),
        !never_derived(pred),
        if pred.is_made_of_distinct_variables();

    // Hopeless: this is where the paper's `toHnf` fails.
    hopeless(pred) <-- impossible(pred);
    hopeless(pred) <--
        residue(pred),
        if pred.is_class_constraint() && !pred.in_hnf(),
        !may_be_given(pred, _),
        environment(env),
        if !pred.has_variables() || !(env.is_built_in(*pred) || env.instances_unifying(*pred).next().is_some());

    /// `member(position, pred)`: `pred` stands at `position` in a context to simplify or improve.
    relation member(usize, Pred);
    /// `implies(position, other)`: the member at `other` is a superclass of that at `position`.
    relation implies(usize, usize);
    /// `redundant(position)`: the other members entail this one, so `simplify` drops it.
    relation redundant(usize);

    // Member
    expands(pred) <-- member(_, pred);
    implies(position, other) <--
        member(position, pred),
        by_super(pred, implied),
        member(other, implied),
        if position != other;

    // Simplify. Of members that imply each other, the first stays.
    redundant(other) <-- implies(position, other), (!implies(other, position) | if position < other);
}
