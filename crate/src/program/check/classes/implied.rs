//! The members that Java adds to a class, an enum or a record. Most are written as text, and checked like any other.

use super::Step;
use crate::program::{
    Access, ClassId, MethodKind, Nesting,
    check::{Checker, Place},
};
use crate::syntax::{
    self, Span,
    tree::{self, ClassKind, ItemKind},
};
use std::rc::Rc;

/// No program can name it, since it would have to name it twice.
const ALL_CONSTANTS: &str = "$all$constants";

fn record_methods(written: &tree::Class) -> String {
    let name = &written.name.text;
    let components: Vec<&str> = written.components.iter().map(|component| &*component.name.text).collect();
    let shown: Vec<String> = components.iter().map(|it| format!("{it}=\" + this.{it} + \"")).collect();
    let shown = shown.join(", ");
    let hashed: String = components.iter().map(|it| format!("$h=31*$h+java.lang.Support.hash(this.{it});")).collect();
    // The JDK compares the last component first.
    let compared: String =
        components.iter().rev().map(|it| format!("&&java.lang.Support.same(this.{it},(({name})$o).{it})")).collect();
    [
        format!("public java.lang.String toString() {{ return \"{name}[{shown}]\"; }}"),
        format!("public int hashCode() {{ int $h = 0; {hashed} return $h; }}"),
        format!(
            "public boolean equals(java.lang.Object $o) {{ return this == $o || $o instanceof {name} {compared}; }}"
        ),
    ]
    .concat()
}

/// It has no statements but those that every constructor has.
fn implied_constructor(name: &tree::Name, is_compact: bool) -> Rc<tree::Method> {
    let span = name.span.unseen();
    Rc::new(tree::Method {
        contract: Vec::new(),
        modifiers: tree::Modifiers::default(),
        type_parameters: Vec::new(),
        result: None,
        name: tree::Name { text: name.text.clone(), span },
        parameters: Vec::new(),
        is_compact,
        throws: Vec::new(),
        body: Some(tree::Stmt { kind: tree::StmtKind::Block(Vec::new()), span }),
    })
}

impl Checker {
    fn parse_implied(&mut self, text: &str, span: Span) -> Vec<tree::Item> {
        syntax::parse_unseen(text, |_| span.unseen()).unwrap_or_else(|problems| {
            self.diagnostics.extend(problems);
            Vec::new()
        })
    }

    fn declare_text(&mut self, text: &str, class: ClassId) {
        self.parse_implied(text, self.program[class].span).iter().for_each(|item| self.declare_member(item, class));
    }

    /// They come before those that are written.
    pub(super) fn declare_implied_fields(&mut self, class: ClassId) {
        let written = self.written(class);
        self.place = Place { class: Some(class), has_object: true, ..Place::default() };
        if let (Nesting::Inner, Some(outer)) = (self.program[class].nesting, self.program[class].outer) {
            let ty = self.own_type(outer);
            let name =
                tree::Name { text: format!("{}.this", self.program[outer].name), span: written.name.span.unseen() };
            self.program.classes[class.index()].outer_field = Some(self.add_field(class, &name, ty));
        }
        for component in &written.components {
            let ty = self.variable_type(&component.ty, 0);
            let field = self.add_field(class, &component.name, ty);
            self.program.fields[field.index()].is_final = true;
        }
        for (position, constant) in written.constants.iter().enumerate() {
            let id = self.add_field(class, &constant.name, self.program[class].ty);
            let field = &mut self.program.fields[id.index()];
            field.is_static = true;
            field.is_final = true;
            field.access = Access::Public;
            self.field_ends[id.index()] = constant.span.end;
            self.program.classes[class.index()].constants.push(id);
            self.sources[class.index()].static_steps.push(Step::Constant(id, position));
        }
        if written.kind == ClassKind::Enum {
            let all: Vec<&str> = written.constants.iter().map(|constant| &*constant.name.text).collect();
            let declaration =
                format!("private static {}[] {ALL_CONSTANTS} = {{{}}};", written.name.text, all.join(","));
            self.declare_text(&declaration, class);
        }
    }

    pub(super) fn declare_implied_members(&mut self, class: ClassId) {
        let written = self.written(class);
        match written.kind {
            ClassKind::Enum => self.declare_enum_methods(class),
            ClassKind::Record => {
                written.components.iter().for_each(|component| self.declare_accessor(component, class));
                self.declare_text(&record_methods(&written), class);
            }
            ClassKind::Class => {}
            ClassKind::Interface => return,
        }
        let is_record = written.kind == ClassKind::Record;
        if !written.name.text.is_empty() && (is_record || self.constructors(class).is_empty()) {
            self.declare_method(implied_constructor(&written.name, is_record), class);
            let access = self.program[class].access;
            self.program.methods.last_mut().into_iter().for_each(|constructor| constructor.access = access);
        }
        if !self.sources[class.index()].object_steps.is_empty() {
            let span = self.program[class].span;
            let id = self.begin_method("field initializers", MethodKind::ObjectInitializer, span, class);
            self.give_object(id);
            self.program.classes[class.index()].object_initializer = Some(id);
        }
    }

    fn declare_enum_methods(&mut self, class: ClassId) {
        let name = self.program[class].name.clone();
        let full_name = self.program[class].binary_name.replace('$', ".");
        let full_name = if self.program[class].nesting == Nesting::Local { "null" } else { &full_name };
        let found = format!("java.lang.Support.constant({ALL_CONSTANTS},$name,\"{full_name}\")");
        let methods = [
            format!("public static {name}[] values() {{ return {ALL_CONSTANTS}.clone(); }}"),
            format!("public static {name} valueOf(java.lang.String $name) {{ return {found}; }}"),
        ];
        self.declare_text(&methods.concat(), class);
    }

    fn declare_accessor(&mut self, component: &tree::Parameter, class: ClassId) {
        let text = format!("public int {0}() {{ return this.{0}; }}", component.name.text);
        for item in self.parse_implied(&text, component.name.span) {
            if let ItemKind::Method(mut accessor) = item.kind {
                Rc::make_mut(&mut accessor).result = Some(component.ty.clone());
                self.declare_method(accessor, class);
            }
        }
    }
}
