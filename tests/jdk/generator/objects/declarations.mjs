// Declarations besides the hierarchy. Each returns its lines, and adds the rules that use it to the scope.

import { indented } from "../statements.mjs";
import { COMPARABLE, SIMPLE, arm, fill, isPrimitive, referenceType, typeArgument, within } from "./expressions.mjs";

const type = (head, lines) => [`${head} {`, ...indented(lines), "}"];
const field = (name, its, assignable = false) => ({ name, type: its, field: true, assignable });

export function enumeration(scope) {
  const { random } = scope;
  const names = ["RED", "GREEN", "BLUE", "GREY"].slice(0, random.between(2, 4));
  const [held, result] = random.several(2, 2, () => random.pick(SIMPLE));
  const body = within(scope, field("held", held), field("ordinal()", "int"), field("name()", "String"));
  const method = () => fill(body, `${result} act() { return #~${result}#; }`, 1);
  const ownBody = () => (random.chance(40) ? ` { ${method()} }` : "");
  const constants = names.map((name) => fill(scope, `${name}(#!${held}#)`) + ownBody());
  const lines = type("enum Hue", [
    `${constants.join(", ")};`,
    `final ${held} held;`,
    `Hue(${held} held) { this.held = Main.log(name(), held); }`,
    method(),
  ]);
  scope.types.push("Hue");
  scope.makers.Hue = names.map((name) => `Hue.${name}`);
  scope.rules.push([result, "#Hue#.act()"], [held, "#Hue#.held"], ["int", "#Hue#.compareTo(#Hue#)"]);
  scope.rules.push(["Hue", "Hue.values()[#int# & 1]"], ["Hue", "Hue.valueOf(#Hue#.name())"]);
  scope.genericRules.push((wanted) => [
    `(switch (#Hue#) { ${random.shuffled(names).map((name) => `case ${name} -> ${arm(wanted)};`).join(" ")} })`,
  ]);
  scope.constants = names;
  return lines;
}

export function record(scope) {
  const { random } = scope;
  const components = random.several(1, 3, (at) => field(`r${at}`, random.pick(SIMPLE)));
  const [first] = components;
  const result = random.pick(SIMPLE);
  const members = [
    fill(scope, `Row { if (Objects.equals(r0, #!${first.type}#)) r0 = #!${first.type}#; }`),
    `public ${first.type} r0() { return Main.log("r0", r0); }`,
  ];
  const lines = type(`record Row(${components.map((it) => `${it.type} ${it.name}`).join(", ")})`, [
    ...members.filter(() => random.chance(40)),
    fill(within(scope, ...components), `${result} derived() { return #~${result}#; }`, 2),
  ]);
  scope.types.push("Row");
  scope.makers.Row = [`new Row(${components.map((it) => `#~${it.type}#`).join(", ")})`];
  scope.rules.push([result, "#Row#.derived()"], ...components.map((it) => [it.type, `#Row#.${it.name}()`]));
  scope.rules.push(["boolean", "#Row#.equals(#Row#)"]);
  return lines;
}

/** `Box<T>`, and a subclass for one type argument, whose overrides need bridges. */
export function genericClass(scope) {
  const { random } = scope;
  const fixed = random.pick(COMPARABLE);
  const override = fill(within(scope, field("super.get()", fixed)), `${fixed} get() { return #${fixed}#; }`, 1);
  scope.containers.push("Box");
  scope.genericRules.push((wanted, here) => {
    if (isPrimitive(wanted)) return [];
    const [content, other] = [typeArgument(wanted, "Box"), referenceType(here, 1)];
    const reading = [`#Box<${wanted}>#.get()`, `((Supplier<${wanted}>) #Box<${wanted}>#::get).get()`];
    if (!content) return reading;
    return [`#Box<${other}>#.map(#${other} -> ${content}#)`, `#${wanted}#.with(#~${content}#)`];
  });
  scope.rules.push([`Box<${fixed}>`, `((Box<${fixed}>) new Fixed(#${fixed}#))`]);
  scope.rules.push([fixed, `((Box<${fixed}>) new Fixed(#${fixed}#)).get()`]);
  return [
    type("class Box<T>", [
      "private T value; Box(T value) { this.value = value; } T get() { return value; }",
      "Box<T> with(T other) { return new Box<>(other); }",
      "<R> Box<R> map(Function<? super T, ? extends R> f) { return new Box<>(f.apply(get())); }",
      'public String toString() { return "<" + value + ">"; }',
    ]),
    type(`class Fixed extends Box<${fixed}>`, [`Fixed(${fixed} value) { super(value); } ${override}`]),
  ];
}

/** Each has the parameter's type, how the body gets a T from it, and the argument when T is a given type. */
const GENERIC_PARAMETERS = [
  ["T", (name) => name, (its) => `#${its}#`],
  ["List<? extends T>", (name) => `((T) ${name}.get(0))`, (its) => `#List<${its}>#`],
  ["List<T>", (name) => `${name}.get(${name}.size() - 1)`, (its) => `new ArrayList<>(#List<${its}>#)`],
  ["Supplier<T>", (name) => `${name}.get()`, (its) => `#-> ${its}#`],
  ["Function<? super T, T>", (name) => `${name}.apply(t)`, (its) => `#${its} -> ${its}#`],
];

export function genericMethod(scope) {
  const { random } = scope;
  const name = scope.fresh("g");
  const [bound, allowed, shown] = random.pick([
    ["", null, "t"],
    ["", null, "t"],
    [" extends Comparable<? super T>", COMPARABLE, "t.compareTo(#T#)"],
    [" extends Number & Comparable<T>", ["Integer", "Long", "Double"], "t.intValue() + t.compareTo(#T#)"],
    [" extends C0", scope.types.filter((it) => /^C\d/.test(it)), "t.self()"],
  ]);
  const parameters = random.several(0, 2, () => random.pick(GENERIC_PARAMETERS));
  const container = random.pick([null, null, ...scope.containers]);
  const result = container ? `${container}<T>` : "T";
  const variables = [field("t", "T"), ...parameters.map(([, read], at) => field(read(`q${at}`), "T"))];
  const body = { ...within(scope, ...variables), types: [...scope.types, "T"] };
  const list = ["T t", ...parameters.map(([it], at) => `${it} q${at}`)].join(", ");
  const head = `static <T${bound}> ${result} ${name}(${list})`;
  const line = fill(body, `${head} { log("${name}", ${shown}); return #${result}#; }`, 2);
  const call = (its) => {
    const values = [`#${its}#`, ...parameters.map(([, , argument]) => argument(its))].join(", ");
    return `${random.chance(25) ? `Main.<${its}>` : ""}${name}(${values})`;
  };
  const rule = (wanted) => {
    const its = container ? typeArgument(wanted, container) : wanted;
    return its && !isPrimitive(its) && (allowed?.includes(its) ?? true) ? [call(its)] : [];
  };
  scope.genericRules.push(rule);
  scope.calls.push(...random.several(2, 2, () => call(allowed ? random.pick(allowed) : referenceType(scope))));
  return [line];
}

/** Overloads that show the phase in which a call was resolved. */
export function overloads(scope) {
  const { random } = scope;
  const pool = ["int", "long", "double", "char", "Integer", "Long", "Character", "Number", "Object", "String"];
  const parameters = [...random.shuffled(pool).slice(0, random.between(2, 4)), "Object..."];
  const calls = ["which(#number#)", "which(#number#)", "which(#any#)", "which(#number#, #any#)"];
  scope.rules.push(...calls.map((call) => ["String", call]));
  scope.calls.push(...calls);
  return parameters.map((it) => `static String which(${it} x) { return "${it}"; }`);
}

export function innerClass(scope) {
  const { random } = scope;
  const [outer, inner, result] = random.several(3, 3, () => random.pick(SIMPLE));
  const fields = [field("Outer.this.state", outer, true), field("state", inner, true)];
  const lines = type("class Outer", [
    fill(scope, `private ${outer} state = #${outer}#;`),
    ...type("class Inner", [
      fill(within(scope, fields[0]), `private ${inner} state = #${inner}#;`, 1),
      fill(within(scope, ...fields), `${result} step() { return #${result}#; }`, 2),
      'public String toString() { return Outer.this.state + "." + state; }',
    ]),
  ]);
  scope.types.push("Outer.Inner");
  scope.makers["Outer.Inner"] = ["new Outer().new Inner()", "Main.shared.new Inner()"];
  scope.rules.push([result, "#Outer.Inner#.step()"]);
  scope.calls.push("#Outer.Inner#.step()");
  return lines;
}

/** Two exceptions of the program's own, and a resource that may throw one when it is closed. */
export function exceptions(scope) {
  const { random } = scope;
  const parent = random.pick(["Exception", "RuntimeException", "IllegalStateException"]);
  const message = random.chance(40) ? ' public String getMessage() { return super.getMessage() + "!"; }' : "";
  const jams = `code % ${random.between(2, 3)} == 0`;
  scope.throwsOwn = true;
  return [
    [`class Fault extends ${parent} { Fault(String text) { super(text); } }`],
    [`class Jam extends Fault { Jam(int code) { super("jam " + code); }${message} }`],
    type("record Gate(int code) implements AutoCloseable", [
      `public void close() throws Fault { Main.say("close " + code); if (${jams}) throw new Jam(code); }`,
    ]),
  ];
}
