//! Which methods are proved by themselves. The rest are proved where they are called.

use super::writes;
use crate::program::{MethodId, MethodKind, Program};

fn own_methods(program: &Program) -> impl Iterator<Item = MethodId> {
    (0..program.methods.len() as u32).map(MethodId).filter(|id| !program[*id].span.is_in_library())
}

/// Whether others can call it, and rely on it to keep the invariants of its class.
fn guards_its_class(program: &Program, id: MethodId) -> bool {
    let method = &program[id];
    let constructs = method.kind == MethodKind::Constructor;
    let is_open = match constructs {
        true => !program[method.class].is_abstract,
        false => method.kind == MethodKind::Declared && !method.span.is_unseen(),
    };
    let mut invariants = method.contract.invariants.iter().filter(|it| constructs || it.non_null.is_none());
    is_open && !method.is_private && invariants.any(|it| program.is_subclass(method.class, it.class))
}

/// The methods with a contract, those that nothing else calls, those that guard an invariant, and those that override
/// or are overridden.
pub fn methods_to_prove(program: &Program) -> Vec<MethodId> {
    let is_called = |id: MethodId| {
        own_methods(program).any(|caller| caller != id && writes::callees(program, caller).contains(&id))
    };
    let is_one_of_several = |id: MethodId| {
        !program.overriders(id).is_empty() || own_methods(program).any(|it| program.overriders(it).contains(&id))
    };
    let stands_alone = |id: &MethodId| {
        let method = &program[*id];
        let has_code = !method.span.is_unseen()
            || method.kind == MethodKind::Constructor && program[method.class].object_initializer.is_some();
        let is_root = writes::is_modular(program, *id)
            || program.entry == Some(*id)
            || has_code && !is_called(*id)
            || program.proves_objects() && (guards_its_class(program, *id) || is_one_of_several(*id));
        method.body.is_some() && method.kind != MethodKind::ClassInitializer && is_root
    };
    own_methods(program).filter(stands_alone).collect()
}

/// The methods that a run of this one can call, and that are known by their contracts.
pub fn known_by_contract(program: &Program, from: MethodId) -> Vec<MethodId> {
    let parts = program.run_parts(from);
    let is_called = |id: &MethodId| parts.iter().any(|part| writes::can_reach(program, *part, *id));
    own_methods(program).filter(is_called).filter(|id| writes::is_modular(program, *id)).collect()
}
