//! The rules, one function each. `old x` and `var x` are the values of x before and after a command.

use crate::logic::{Substitution, Tense, Term, Terms};
use std::{
    collections::BTreeSet,
    ops::{Deref, DerefMut},
};

/// `c : [relation]^frame_{g,h}` and `c ↓_{termination_g} termination`.
#[derive(Clone, Debug, PartialEq)]
pub struct Judgement {
    pub frame: BTreeSet<Term>,
    pub relation: Term,
    /// Obligations for all states: the `old` variables in them are read as universal.
    pub g: Vec<Term>,
    /// The side condition on the state before.
    pub h: Term,
    pub termination: Term,
    pub termination_g: Vec<Term>,
}

/// `e ≃h t`: an expression is the term where the side condition holds. Both speak of `old` values.
#[derive(Clone, Copy)]
pub struct Translated {
    pub term: Term,
    pub defined: Term,
}

/// A loop's annotations. The invariant relates the state on entry (`old`) to a later one (`var`).
pub struct Annotations {
    pub invariant: Term,
    /// Speaks of the same two states.
    pub measure: Option<Term>,
}

/// Terms, with the two states of a transition.
pub struct States<'t>(pub &'t mut Terms);

impl Deref for States<'_> {
    type Target = Terms;

    fn deref(&self) -> &Terms {
        self.0
    }
}

impl DerefMut for States<'_> {
    fn deref_mut(&mut self) -> &mut Terms {
        self.0
    }
}

impl States<'_> {
    pub fn old(&mut self, variable: Term) -> Term {
        self.in_tense(variable, Tense::Old)
    }

    pub fn var(&mut self, variable: Term) -> Term {
        self.in_tense(variable, Tense::Var)
    }

    /// Reads a term over program variables in the state before, except that those in `frame` are read after.
    pub fn in_state(&mut self, term: Term, frame: &BTreeSet<Term>) -> Term {
        let mut plain = self.free_variables(term);
        plain.retain(|x| self.tense(*x).is_none());
        let tensed =
            plain.into_iter().map(|x| (x, if frame.contains(&x) { self.var(x) } else { self.old(x) })).collect();
        self.substitute(term, &tensed)
    }

    pub fn before(&mut self, term: Term) -> Term {
        self.in_state(term, &BTreeSet::new())
    }

    /// The opposite of [`Self::before`].
    pub fn plain(&mut self, term: Term) -> Term {
        let mut old = self.free_variables(term);
        old.retain(|x| self.tense(*x) == Some(Tense::Old));
        let plain = old.into_iter().map(|x| (x, self.without_tense(x))).collect();
        self.substitute(term, &plain)
    }

    /// A new name for each variable of a frame: the ys of the rules.
    pub fn new_state(&mut self, frame: &BTreeSet<Term>) -> Vec<Term> {
        frame.iter().map(|x| self.fresh_like(*x)).collect()
    }

    pub fn old_state(&mut self, frame: &BTreeSet<Term>) -> Vec<Term> {
        frame.iter().map(|x| self.old(*x)).collect()
    }

    fn var_state(&mut self, frame: &BTreeSet<Term>) -> Vec<Term> {
        frame.iter().map(|x| self.var(*x)).collect()
    }

    /// f(before, after)
    pub fn between(&mut self, f: Term, frame: &BTreeSet<Term>, before: &[Term], after: &[Term]) -> Term {
        let olds = self.old_state(frame);
        let vars = self.var_state(frame);
        let pairs = olds.into_iter().zip(before).chain(vars.into_iter().zip(after));
        let renaming: Substitution = pairs.filter(|(from, to)| from != *to).map(|(from, to)| (from, *to)).collect();
        self.substitute(f, &renaming)
    }

    /// p(state), for a condition on `old` values.
    pub fn at(&mut self, p: Term, frame: &BTreeSet<Term>, state: &[Term]) -> Term {
        self.between(p, frame, state, &[])
    }

    fn unchanged(&mut self, variables: impl IntoIterator<Item = Term>) -> Vec<Term> {
        let same = |x| {
            let after = self.var(x);
            let before = self.old(x);
            self.equal(after, before)
        };
        variables.into_iter().map(same).collect()
    }

    /// PRE(c, q) = ∀ys: f(old, ys) ⇒ q(ys)
    pub fn pre(&mut self, c: &Judgement, q: Term) -> Term {
        if q == Term::TRUE {
            return q;
        }
        let ys = self.new_state(&c.frame);
        let step = self.between(c.relation, &c.frame, &[], &ys);
        let goal = self.at(q, &c.frame, &ys);
        let body = self.entails(step, goal);
        self.forall(&ys, body)
    }

    /// POST(c, p) = ∃ys: p(ys) ∧ f(ys, old), as the ys and the body.
    pub fn open_post(&mut self, c: &Judgement, p: Term) -> (Vec<Term>, Term) {
        let ys = self.new_state(&c.frame);
        let now = self.old_state(&c.frame);
        let parts = [self.at(p, &c.frame, &ys), self.between(c.relation, &c.frame, &ys, &now)];
        (ys, self.conjunction(parts))
    }

    pub fn post(&mut self, c: &Judgement, p: Term) -> Term {
        let (ys, body) = self.open_post(c, p);
        self.exists(&ys, body)
    }

    /// A command with no part: it has this relation and this side condition, and it terminates.
    pub fn axiom(&self, frame: impl IntoIterator<Item = Term>, relation: Term, h: Term) -> Judgement {
        Judgement {
            frame: frame.into_iter().collect(),
            relation,
            g: Vec::new(),
            h,
            termination: Term::TRUE,
            termination_g: Vec::new(),
        }
    }

    /// What is outside the frame stays as it is.
    pub fn frame_rule(&mut self, c: &Judgement, frame: &BTreeSet<Term>) -> Judgement {
        let same = self.unchanged(frame.difference(&c.frame).copied());
        Judgement {
            frame: frame | &c.frame,
            relation: self.conjunction([c.relation].into_iter().chain(same)),
            ..c.clone()
        }
    }

    /// `x = e`
    pub fn assignment(&mut self, x: Term, e: Translated) -> Judgement {
        let after = self.var(x);
        let relation = self.equal(after, e.term);
        self.axiom([x], relation, e.defined)
    }

    /// `{var xs; c}`
    pub fn block(&mut self, xs: &BTreeSet<Term>, c: &Judgement) -> Judgement {
        let first = self.new_state(xs);
        let last = self.new_state(xs);
        let inside = self.between(c.relation, xs, &first, &last);
        let [h, termination] = [c.h, c.termination].map(|condition| {
            let body = self.at(condition, xs, &first);
            self.forall(&first, body)
        });
        Judgement {
            frame: &c.frame - xs,
            relation: self.exists(&[first, last].concat(), inside),
            h,
            termination,
            ..c.clone()
        }
    }

    /// `c1; c2`, where both have the same frame.
    pub fn sequence(&mut self, c1: &Judgement, c2: &Judgement) -> Judgement {
        let frame = c1.frame.clone();
        let ys = self.new_state(&c1.frame);
        let steps = [self.between(c1.relation, &frame, &[], &ys), self.at(c2.relation, &frame, &ys)];
        let both = self.conjunction(steps);
        let h2 = self.pre(c1, c2.h);
        let termination2 = self.pre(c1, c2.termination);
        Judgement {
            frame,
            relation: self.exists(&ys, both),
            g: [&c1.g[..], &c2.g].concat(),
            h: self.and(c1.h, h2),
            termination: self.and(c1.termination, termination2),
            termination_g: [&c1.termination_g[..], &c2.termination_g].concat(),
        }
    }

    /// `if (e) then c`
    pub fn one_sided_conditional(&mut self, e: Translated, c: &Judgement) -> Judgement {
        let same = self.unchanged(c.frame.iter().copied());
        let otherwise = self.conjunction(same);
        let h = self.entails(e.term, c.h);
        Judgement {
            relation: self.ite(e.term, c.relation, otherwise),
            h: self.and(e.defined, h),
            termination: self.entails(e.term, c.termination),
            ..c.clone()
        }
    }

    /// `if (e) then c1 else c2`, where both have the same frame.
    pub fn conditional(&mut self, e: Translated, c1: &Judgement, c2: &Judgement) -> Judgement {
        let h = self.ite(e.term, c1.h, c2.h);
        Judgement {
            frame: c1.frame.clone(),
            relation: self.ite(e.term, c1.relation, c2.relation),
            g: [&c1.g[..], &c2.g].concat(),
            h: self.and(e.defined, h),
            termination: self.ite(e.term, c1.termination, c2.termination),
            termination_g: [&c1.termination_g[..], &c2.termination_g].concat(),
        }
    }

    /// `while (e) f,t c`. Without a term t, it is known to end only where it never starts.
    pub fn repetition(
        &mut self,
        e: Translated,
        Annotations { invariant: f, measure }: Annotations,
        c: &Judgement,
    ) -> Judgement {
        let frame = &c.frame;
        let ys = self.new_state(frame);
        let zs = self.new_state(frame);
        let olds = self.old_state(frame);
        let vars = self.var_state(frame);
        let [reached, kept, on_entry] = [&ys, &zs, &olds].map(|state| self.between(f, frame, &[], state));
        let [continues, is_defined, body_is_defined, body_ends] =
            [e.term, e.defined, c.h, c.termination].map(|p| self.at(p, frame, &ys));
        let begun = self.and(reached, continues);
        let step = self.between(c.relation, frame, &ys, &zs);
        let turned = self.and(begun, step);
        let states = [&ys[..], &zs].concat();
        let always = |terms: &mut Self, (premise, goal)| {
            let body = terms.entails(premise, goal);
            terms.forall(&states, body)
        };
        // The last two do not assume that the body has a result, so a body that throws cannot satisfy them.
        let g = [(turned, kept), (reached, is_defined), (begun, body_is_defined)].map(|goal| always(self, goal));

        let zero = self.int(0);
        let goes_on = self.at(e.term, frame, &vars);
        let (termination, progress) =
            match measure.map(|t| [&olds, &ys, &zs].map(|state| self.between(t, frame, &[], state))) {
                Some([first, before, after]) => (self.less_equal(zero, first), self.within(zero, after, before)),
                None => (self.not(e.term), Term::TRUE),
            };
        let termination_g = [(turned, progress), (begun, body_ends)].map(|goal| always(self, goal));
        let stopped = self.not(goes_on);
        let all = |inner: &[Term], own: &[Term]| {
            inner.iter().chain(own).copied().filter(|goal| *goal != Term::TRUE).collect()
        };
        Judgement {
            frame: frame.clone(),
            relation: self.and(f, stopped),
            g: all(&c.g, &g),
            h: self.and(e.defined, on_entry),
            termination,
            termination_g: all(&c.termination_g, &termination_g),
        }
    }

    pub fn simplified(&mut self, c: &Judgement) -> Judgement {
        let [relation, h, termination] = [c.relation, c.h, c.termination].map(|formula| self.simplify(formula));
        // Each variable's equation first, in the order of the frame.
        let mut parts = self.conjuncts(relation);
        let vars = self.var_state(&c.frame);
        parts.sort_by_key(|part| {
            vars.iter().position(|x| self.arguments(*part).first() == Some(x)).unwrap_or(usize::MAX)
        });
        Judgement { relation: self.conjunction(parts), h, termination, ..c.clone() }
    }
}
