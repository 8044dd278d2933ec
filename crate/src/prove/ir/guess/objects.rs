//! Objects to try a method on, some of them shared.

use super::Guesser;
use crate::program::{ClassId, FieldId, Program, Type};
use crate::run::Datum;
use crate::syntax::tree::ClassKind;
use std::collections::HashMap;

/// Deeper down, a field is null or holds an object that there is already.
const MAX_DEPTH: usize = 4;

struct Field {
    name: String,
    ty: Type,
    is_nullable: bool,
    can_be_shared: bool,
}

struct Class {
    name: String,
    /// Its own type, and those of its ancestors.
    types: Vec<Type>,
    fields: Vec<Field>,
}

#[derive(Default)]
pub(super) struct Classes {
    all: Vec<Class>,
    /// Of parameters and static fields.
    pub nullable_names: Vec<String>,
    /// The types of lists, with those of their numbers.
    pub lists: HashMap<Type, Type>,
}

impl Classes {
    pub fn of(program: &Program) -> Self {
        let Some(object) = program.built_in_class(Type::OBJECT).filter(|_| program.proves_objects()) else {
            return Self::default();
        };
        let field = |id: FieldId| Field {
            name: program[id].name.clone(),
            ty: program.followed_type(program[id].ty),
            is_nullable: program.is_nullable(id),
            can_be_shared: program.ownership(id).is_none(),
        };
        let class = |id: ClassId| Class {
            name: program[id].binary_name.clone(),
            types: program.ancestors(id).into_iter().map(|ancestor| program[ancestor].ty).collect(),
            fields: program.members_of(id).into_iter().map(field).collect(),
        };
        let parameters = program.methods.iter().flat_map(|method| &method.contract.nullable_parameters);
        let fields = program.static_fields().filter(|id| program.is_nullable(*id)).map(|id| program[id].name.clone());
        let types = program.locals.iter().map(|local| local.ty).chain(program.fields.iter().map(|field| field.ty));
        let is_plain = |id: &ClassId| program[*id].kind != ClassKind::Enum;
        Self {
            all: program.possible_classes(object).into_iter().filter(is_plain).chain([object]).map(class).collect(),
            lists: types.filter_map(|ty| Some((ty, program.list_element(ty)?))).collect(),
            nullable_names: parameters.map(|local| program[*local].name.clone()).chain(fields).collect(),
        }
    }
}

impl Guesser<'_> {
    fn pick(&mut self, among: Vec<usize>) -> Option<usize> {
        (!among.is_empty()).then(|| among[self.random.index(among.len())])
    }

    pub(super) fn object(&mut self, ty: Type, may_alias: bool) -> Datum {
        let classes = &self.classes.all;
        let fits = |class: usize| classes[class].types.contains(&ty);
        let mention = |position: usize, class: usize, fields| Datum::Object {
            class: classes[class].name.clone(),
            identity: position as i64 + 1,
            fields,
        };
        let is_deep = self.depth >= MAX_DEPTH;
        if is_deep || may_alias && self.random.index(5) == 0 {
            match self.pick((0..self.objects.len()).filter(|at| fits(self.objects[*at])).collect()) {
                Some(earlier) => return mention(earlier, self.objects[earlier], Vec::new()),
                None if self.depth >= 2 * MAX_DEPTH => return Datum::Null,
                None => {}
            }
        }
        let Some(class) = self.pick((0..classes.len()).filter(|class| fits(*class)).collect()) else {
            return Datum::Null;
        };
        let position = self.objects.len();
        self.objects.push(class);
        self.depth += 1;
        let mut fields = Vec::new();
        for field in classes[class].fields.iter().filter(|field| !field.ty.is_floating()) {
            let is_null = field.is_nullable && field.ty.is_reference() && self.random.index(MAX_DEPTH) < self.depth;
            fields.push((
                field.name.clone(),
                if is_null { Datum::Null } else { self.datum(field.ty, field.can_be_shared) },
            ));
        }
        self.depth -= 1;
        mention(position, class, fields)
    }
}
