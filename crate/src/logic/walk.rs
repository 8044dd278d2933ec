//! Walking and rewriting terms. Only quantifiers cost stack, since a condition can be thousands of terms deep.

use super::{Op, Term, Terms, Variable};
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// Grouping takes quadratic time.
const MAX_GROUPED: usize = 150;

pub type Substitution = BTreeMap<Term, Term>;

impl Op {
    /// Its arguments are its variables, and then its body.
    pub fn is_binder(&self) -> bool {
        matches!(self, Self::Forall | Self::Exists | Self::Lambda)
    }
}

impl Terms {
    /// All subterms, parts before wholes.
    pub fn subterms(&self, roots: &[Term], enters_binders: bool) -> BTreeSet<Term> {
        let mut seen = BTreeSet::new();
        let mut pending = roots.to_vec();
        while let Some(term) = pending.pop() {
            if seen.insert(term) && (enters_binders || !self.op(term).is_binder()) {
                pending.extend(self.arguments(term));
            }
        }
        seen
    }

    pub fn name(&self, term: Term) -> Option<&str> {
        match self.op(term) {
            Op::Variable(name) => Some(name),
            _ => None,
        }
    }

    /// The variables and the body of a binder.
    pub fn binding(&self, binder: Term) -> (Vec<Term>, Term) {
        self.arguments(binder)
            .split_last()
            .map_or((Vec::new(), binder), |(body, variables)| (variables.to_vec(), *body))
    }

    pub fn free_variables(&self, root: Term) -> BTreeSet<Term> {
        let mut free = BTreeSet::new();
        for term in self.subterms(&[root], false) {
            if self.name(term).is_some() {
                free.insert(term);
            } else if self.op(term).is_binder() {
                if !self.free_in_binders.borrow().contains_key(&term) {
                    let (bound, body) = self.binding(term);
                    let inner =
                        self.free_variables(body).into_iter().filter(|variable| !bound.contains(variable)).collect();
                    self.free_in_binders.borrow_mut().insert(term, inner);
                }
                free.extend(&self.free_in_binders.borrow()[&term]);
            }
        }
        free
    }

    pub fn mentions(&self, term: Term, variables: &[Term]) -> bool {
        self.free_variables(term).iter().any(|variable| variables.contains(variable))
    }

    /// Replaces terms, all at once. A bound variable that would capture a part of a replacement is renamed.
    pub fn substitute(&mut self, root: Term, replacements: &Substitution) -> Term {
        if replacements.is_empty() {
            return root;
        }
        let mut done: HashMap<Term, Term> = HashMap::new();
        for term in self.subterms(&[root], false) {
            let result = match replacements.get(&term) {
                Some(replacement) => *replacement,
                None if self.op(term).is_binder() => self.substitute_below(term, replacements),
                None => self.rebuild(term, |argument| done[&argument]),
            };
            done.insert(term, result);
        }
        done[&root]
    }

    fn substitute_below(&mut self, binder: Term, replacements: &Substitution) -> Term {
        let free = self.free_variables(binder);
        let (mut bound, body) = self.binding(binder);
        let applies =
            |from: Term| if self.name(from).is_some() { free.contains(&from) } else { !self.mentions(from, &bound) };
        let mut inner: Substitution =
            replacements.iter().filter(|(from, _)| applies(**from)).map(|(a, b)| (*a, *b)).collect();
        if inner.is_empty() || *self.op(binder) == Op::Lambda {
            return binder;
        }
        let arriving: BTreeSet<Term> = inner.values().flat_map(|to| self.free_variables(*to)).collect();
        for variable in bound.iter_mut().filter(|variable| arriving.contains(variable)) {
            let renamed = self.fresh_like(*variable);
            inner.insert(std::mem::replace(variable, renamed), renamed);
        }
        let body = self.substitute(body, &inner);
        self.quantify(self.op(binder).clone(), &bound, body)
    }

    pub fn replace(&mut self, root: Term, from: Term, to: Term) -> Term {
        self.substitute(root, &Substitution::from([(from, to)]))
    }

    /// The same operator on changed arguments.
    pub fn rebuild(&mut self, term: Term, change: impl FnMut(Term) -> Term) -> Term {
        let arguments: Vec<Term> = self.arguments(term).iter().copied().map(change).collect();
        if arguments == self.arguments(term) {
            term
        } else {
            self.apply(self.op(term).clone(), &arguments, self.sort(term))
        }
    }

    /// Copies terms from another store. Variables are numbered by age, so their names make no difference.
    pub fn import(&mut self, from: &Terms, roots: &[Term]) -> Vec<Term> {
        let mut copies = HashMap::new();
        let mut variables = 0;
        for term in from.subterms(roots, true) {
            let arguments: Vec<Term> = from.arguments(term).iter().map(|argument| copies[argument]).collect();
            let op = match from.op(term) {
                Op::Variable(_) => {
                    variables += 1;
                    Op::Variable(Variable::imported_name(variables))
                }
                other => other.clone(),
            };
            copies.insert(term, self.raw(op, &arguments, from.sort(term)));
        }
        roots.iter().map(|root| copies[root]).collect()
    }

    /// The operands of nested `op`s, in order and without repetition.
    pub fn operands(&self, op: &Op, root: Term) -> Vec<Term> {
        let mut found = Vec::new();
        let mut seen = BTreeSet::new();
        let mut pending = vec![root];
        while let Some(term) = pending.pop() {
            match self.op(term) {
                _ if !seen.insert(term) => {}
                own if own == op => pending.extend(self.arguments(term).iter().rev()),
                Op::Truth(value) if *value == (*op == Op::And) => {}
                _ => found.push(term),
            }
        }
        found
    }

    /// The conjuncts, grouped so that no two groups share a variable. The group of the last one comes first.
    pub fn independent_parts(&mut self, formula: Term) -> Vec<Term> {
        let conjuncts = self.conjuncts(formula);
        let mut groups = Vec::<(BTreeSet<Term>, BTreeSet<usize>)>::new();
        if conjuncts.len() > MAX_GROUPED {
            return vec![formula];
        }
        for (position, conjunct) in conjuncts.iter().enumerate() {
            let mut group = (self.free_variables(*conjunct), BTreeSet::from([position]));
            // Functions are shared too: what is known of one application can matter for another.
            group.0.extend(self.has_function(&[*conjunct]).then_some(Term::TRUE));
            for (variables, members) in
                groups.extract_if(.., |(variables, _)| !variables.is_disjoint(&group.0)).collect::<Vec<_>>()
            {
                group.0.extend(variables);
                group.1.extend(members);
            }
            groups.push(group);
        }
        groups.iter().rev().map(|(_, members)| self.all(members.iter().map(|position| conjuncts[*position]))).collect()
    }

    pub fn conjuncts(&self, formula: Term) -> Vec<Term> {
        self.operands(&Op::And, formula)
    }
}
