// A random tree of classes, with interfaces. Fields and methods take their names from small pools, so that they
// hide, override and overload each other.

import { indented } from "../statements.mjs";
import { SIMPLE, fill, within } from "./expressions.mjs";

const ancestry = (type) => (type ? [type, ...ancestry(type.parent)] : []);
const interfacesOf = (type) => [...new Set(ancestry(type).flatMap((it) => it.interfaces.flatMap(ancestry)))];
const allSupertypes = (type) => [...ancestry(type), ...interfacesOf(type)];
const visibleFields = (type) => (type ? { ...visibleFields(type.parent), ...type.fields } : {});

function plan(random) {
  const blank = (name, parent) => ({ name, parent, interfaces: [], fields: {}, methods: new Map(), lines: [] });
  const classes = [blank("C0")];
  random.several(2, 3, (at) => classes.push(blank(`C${at + 1}`, random.pick(classes))));
  const interfaces = [];
  random.several(0, 2, (at) => interfaces.push(blank(`I${at}`, random.chance(40) ? interfaces[0] : undefined)));
  for (const type of interfaces) {
    type.isInterface = true;
    random.pick(classes).interfaces.push(type);
  }
  for (const type of classes) {
    type.abstract = classes.some((it) => it.parent === type) && random.chance(35);
    for (const name of ["a", "b"].filter(() => random.chance(55))) {
      type.fields[name] = { type: random.pick(SIMPLE), shared: random.chance(25) };
    }
  }
  return { classes, interfaces };
}

/** The scope of an instance member. Initializers write `this.`, since a plain name might be a forward reference. */
function inside(scope, type, prefix = "") {
  const fields = (owner, start) =>
    Object.entries(visibleFields(owner)).map(([name, field]) => ({
      name: start + name,
      type: field.type,
      field: true,
      assignable: true,
    }));
  const self = { name: "this", type: type.name };
  return within(scope, self, ...fields(type, prefix), ...fields(type.parent, "super."));
}

/** What a class would have of a method without declaring it: "concrete", "abstract", "conflict" or nothing. */
function inherited(type, signature) {
  const fromClass = ancestry(type.parent).find((it) => it.methods.has(signature));
  if (fromClass) return fromClass.methods.get(signature);
  const declaring = interfacesOf(type).filter((it) => it.methods.has(signature));
  const nearest = declaring.filter((it) => !declaring.some((other) => other.parent === it));
  return nearest.length > 1 ? "conflict" : nearest[0]?.methods.get(signature);
}

function superCalls(type, signature, call, interfaces) {
  const { parent } = type;
  if (type.isInterface) return [];
  const fromParent = parent && (parent.methods.get(signature) ?? inherited(parent, signature)) === "concrete";
  const defaults = type.interfaces.filter(
    (it) => it.methods.get(signature) === "concrete" && !interfaces.some((other) => other.parent === it),
  );
  return [...(fromParent ? [`super.${call}`] : []), ...defaults.map((it) => `${it.name}.super.${call}`)];
}

function declareMethod(scope, type, { name, result, parameter }, interfaces) {
  const { random } = scope;
  const signature = `${name}(${parameter})`;
  const has = inherited(type, signature);
  const mayBeAbstract = type.isInterface || type.abstract;
  const needed = has === "conflict" || (has === "abstract" && !mayBeAbstract);
  if (!needed && !random.chance(has ? 50 : 35)) return;
  const head = `${result} ${name}(${parameter && `${parameter} p`})`;
  const abstract = mayBeAbstract && random.chance(35);
  type.methods.set(signature, abstract ? "abstract" : "concrete");
  if (abstract) {
    type.lines.push(`${type.isInterface ? "" : "public abstract "}${head};`);
    return;
  }
  const calls = superCalls(type, signature, `${name}(${parameter && "p"})`, interfaces);
  const body = within(inside(scope, type), ...(parameter ? [{ name: "p", type: parameter }] : []));
  const value = calls.length > 0 && random.chance(50) ? random.pick(calls) : fill(body, `#~${result}#`, 2);
  const modifiers = `${has && random.chance(50) ? "@Override " : ""}${type.isInterface ? "default" : "public"}`;
  type.lines.push(`${modifiers} ${head} { Main.say("${type.name}.${signature}"); return ${value}; }`);
}

/** One name and its overloads. No parameter is an interface, so no call is ambiguous. */
function declareOverloads(scope, name, { classes, interfaces }) {
  const { random } = scope;
  const result = random.pick(SIMPLE);
  const pool = random.pick([classes.map((it) => it.name), ["int", "long", "double", "Integer"], ["", "String"]]);
  const parameters = random.shuffled([...pool, "Object"]).slice(0, random.between(1, 3));
  const types = [...interfaces, ...classes];
  for (const parameter of parameters) {
    for (const type of types) declareMethod(scope, type, { name, result, parameter }, interfaces);
  }
  for (const parameter of parameters) {
    for (const type of types.filter((it) => allSupertypes(it).some((up) => up.methods.has(`${name}(${parameter})`)))) {
      const call = `#${type.name}#.${name}(${parameter && `#~${parameter}#`})`;
      scope.rules.push([result, call]);
      scope.calls.push(call);
      if (!type.abstract && !type.isInterface) scope.overridable.push({ owner: type.name, name, result, parameter });
    }
  }
}

function declareState(scope, type) {
  const { random } = scope;
  const { name } = type;
  const fields = Object.entries(type.fields).map(([field, { type: its, shared }]) => {
    const value = shared ? fill(scope, `#!${its}#`) : fill(inside(scope, type, "this."), `#${its}#`, 1);
    const initializer = random.chance(85) ? ` = Main.log("${name}.${field}", ${value})` : "";
    return `${shared ? "static " : random.pick(["", "protected "])}${its} ${field}${initializer};`;
  });
  const extras = [
    `static { Main.say("${name} static"); }`,
    `{ Main.log("${name} block", ${fill(inside(scope, type, "this."), "#String#", 1)}); }`,
  ];
  type.lines.unshift(...random.shuffled([...fields, ...extras.filter(() => random.chance(35))]));
}

function declareConstructors(scope, type) {
  const { random } = scope;
  type.constructors = [];
  const lists = random.shuffled([[], ["int"], ["String", "long"]]).slice(0, random.between(1, 2));
  for (const list of lists) {
    const parameters = list.map((its, at) => ({ name: `p${at}`, type: its }));
    const [word, targets] =
      type.constructors.length > 0 && random.chance(60)
        ? ["this", type.constructors]
        : ["super", type.parent?.constructors ?? [""]];
    const chained = fill(within(scope, ...parameters), `${word}(${random.pick(targets)}); `, 1);
    const shown = fill(within(inside(scope, type), ...parameters), `#${random.pick(SIMPLE)}#`, 1);
    const head = `${type.name}(${parameters.map((it) => `${it.type} ${it.name}`).join(", ")})`;
    const start = chained === "super(); " && random.chance(70) ? "" : chained;
    type.lines.push(`${head} { ${start}Main.log("${type.name}(${list})", ${shown}); }`);
    type.constructors.push(list.map((its) => `#~${its}#`).join(", "));
  }
}

/** The root has all of `Object`'s methods, so that no address is ever printed or hashed. */
function declareCommonMethods({ random }, type) {
  const { name, parent, lines } = type;
  const fields = Object.keys(type.fields).map((field) => ` + " " + ${field}`);
  if (!parent) {
    const modulus = random.between(1, 4);
    lines.push(
      "private static int made; private final int id = ++made;",
      `public boolean equals(Object o) { return o instanceof C0 c && c.id % ${modulus} == id % ${modulus}; }`,
      `public int hashCode() { return id % ${modulus} * ${random.pick([1, 16, -31])}; }`,
    );
  }
  const start = parent ? `super.toString() + "/${name}"` : '"C0:" + id';
  if (!parent || random.chance(50)) lines.push(`public String toString() { return ${start}${fields.join("")}; }`);
  if (!parent || random.chance(40)) {
    type.self = name;
    lines.push(`static String kind() { return "${name}"; } ${name} self() { return this; }`);
  }
}

function addClassRules(scope, type) {
  const { name } = type;
  const { self } = ancestry(type).find((it) => it.self);
  const fields = Object.entries(visibleFields(type)).map(([field, it]) => [it.type, `#${name}#.${field}`]);
  scope.rules.push(...fields, [self, `#${name}#.self()`], ["String", `#${name}#.kind()`]);
  scope.rules.push(["boolean", `(#C0# instanceof ${name})`], ["boolean", `(#C0# == #${name}#)`]);
  scope.calls.push(...fields.map(([, access]) => access));
  if (!type.abstract) scope.makers[name] = type.constructors.map((list) => `new ${name}(${list})`);
}

function text({ name, parent, interfaces, isInterface, abstract, lines }) {
  const head = [
    `${abstract ? "abstract " : ""}${isInterface ? "interface" : "class"} ${name}`,
    parent && `extends ${parent.name}`,
    interfaces.length > 0 && `implements ${interfaces.map((it) => it.name).join(", ")}`,
  ];
  return [`${head.filter(Boolean).join(" ")} {`, ...indented(lines), "}"];
}

/** The declarations, each a list of lines. */
export function hierarchy(scope) {
  const planned = plan(scope.random);
  const { classes, interfaces } = planned;
  const types = [...interfaces, ...classes];
  for (const type of types) {
    scope.types.push(type.name);
    scope.supertypes[type.name] = new Set(allSupertypes(type).map((it) => it.name).slice(1));
  }
  scope.random.several(2, 3, (at) => declareOverloads(scope, `m${at}`, planned));
  for (const type of classes) {
    declareState(scope, type);
    declareConstructors(scope, type);
    declareCommonMethods(scope, type);
  }
  for (const type of classes) addClassRules(scope, type);
  return types.map(text);
}
