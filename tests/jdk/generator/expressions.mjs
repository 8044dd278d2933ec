// Well-typed expressions. Each can stand as an operand, so operators come in brackets.
//
// A scope is `{ random, variables, methods }`. A variable is `{ name, type, fixed }`.

import { CALLS, PATTERNS, format } from "./library.mjs";
import { literal } from "./literals.mjs";

const INTEGRAL = ["byte", "short", "char", "int", "int", "long"];
const NUMBERS = [...INTEGRAL, "float", "double", "double"];
export const PRIMITIVES = [...NUMBERS, "boolean"];
export const PRINTABLE = [...PRIMITIVES, "String", "String", "String", "StringBuilder"];
export const ARRAYS = [
  ...new Set([...PRIMITIVES, "String"].map((type) => `${type}[]`)),
  ...["int[]", "int[][]", "int[][]", "String[][]", "double[][][]"],
];
const EXCEPTIONS = ["RuntimeException", "IllegalArgumentException", "IllegalStateException", "ArithmeticException"];

/** The types that widen to each type. */
const NARROWER = {
  short: ["byte"],
  int: ["byte", "short", "char"],
  long: ["char", "int"],
  float: ["short", "int", "long"],
  double: ["char", "int", "long", "float"],
};

const MIXED = ["(<boolean> ? <number> : <number>)", "(switch (<index>) { case 0 -> <number>; default -> <number>; })"];

const among = (types) => (scope, depth) => expression(scope, scope.random.pick(types), depth);

const HOLES = {
  integral: among(INTEGRAL),
  whole: among(["byte", "short", "int", "long"]),
  floating: among(["float", "double"]),
  primitive: among(PRIMITIVES),
  array: among(ARRAYS),
  // Branches of different types, whose common type shows when it is printed or chooses an overload.
  number: (scope, depth) =>
    depth > 0 && scope.random.chance(15)
      ? fill(scope, scope.random.pick(MIXED), depth - 1)
      : among(NUMBERS)(scope, depth),
  any: (scope, depth) => {
    if (depth > 0 && scope.random.chance(4)) {
      return fill(scope, "(switch (<index>) { case 0 -> <primitive>; default -> <String>; })", depth - 1);
    }
    return (scope.random.chance(15) ? HOLES.number : among(PRINTABLE))(scope, depth);
  },
  index: (scope, depth) =>
    scope.random.chance(75) ? `${scope.random.between(0, 2)}` : fill(scope, "(<~int> % 5)", depth),
  size: ({ random }) => `${random.chance(4) ? -1 : random.between(0, 4)}`,
  radix: ({ random }) => `${random.pick([2, 8, 10, 16, 16, 36, 1, 37])}`,
  pattern: ({ random }) => random.pick(PATTERNS),
  replacement: ({ random }) => random.pick(['""', '"-"', '"[$0]"', '"\\\\$"']),
  exception: ({ random }) => random.pick(EXCEPTIONS),
  format: (scope, depth) => fill(scope, format(scope.random), depth),
  "shown array": (scope, depth) => {
    const type = scope.random.pick(ARRAYS);
    return shown(expression(scope, type, depth), type);
  },
};

export function shown(text, type) {
  if (!type.endsWith("[]")) return text;
  return `Arrays.${type.endsWith("[][]") ? "deepToString" : "toString"}(${text})`;
}

/** Replaces the holes. `<~T>` is anything that widens to T; `<stored T>` too, but strings are kept short. */
export function fill(scope, template, depth) {
  return template.replace(/<(~|stored )?(\w[\w []*\]*(?:\[\])*)>/g, (_, loose, name) => {
    if (HOLES[name]) return HOLES[name](scope, depth);
    if (loose === "stored " && name === "String") return `Tools.cut(${expression(scope, name, depth)})`;
    const widened = loose && NARROWER[name] && scope.random.chance(30);
    return expression(scope, widened ? scope.random.pick(NARROWER[name]) : name, depth);
  });
}

function leaf(scope, type) {
  const { random } = scope;
  const variables = scope.variables.filter((variable) => variable.type === type);
  if (variables.length > 0 && random.chance(70)) return random.pick(variables).name;
  return !PRIMITIVES.includes(type) && random.chance(2) ? `((${type}) null)` : literal(random, type);
}

/** A variable or an element that can be assigned. */
function place(scope, type, depth) {
  const variables = scope.variables.filter((variable) => variable.type === type && !variable.fixed);
  if (variables.length > 0 && scope.random.chance(75)) return scope.random.pick(variables).name;
  return fill(scope, `<${type}[]>[<index>]`, depth);
}

/** An assignment, a compound assignment or a step, without brackets. */
export function update(scope, type, depth) {
  const { random } = scope;
  const forms = [`@ = <stored ${type}>`];
  if (NUMBERS.includes(type)) forms.push(`@ ${random.pick([..."+-*/%"])}= <number>`, "@ += <number>");
  if (NUMBERS.includes(type)) forms.push(random.pick(["@++", "@--", "++@", "--@"]));
  if (INTEGRAL.includes(type)) forms.push(`@ ${random.pick(["&", "|", "^", "<<", ">>", ">>>"])}= <integral>`);
  if (type === "boolean") forms.push(`@ ${random.pick([..."&|^"])}= <boolean>`);
  if (type === "String") forms.push("@ += <primitive>");
  const [before, after] = random.pick(forms).split("@");
  return before + place(scope, type, depth) + fill(scope, after, depth);
}

/** Operators with no brackets between them, so that precedence and associativity decide. */
function chain(random, first, operators, hole) {
  return `(${first}${random.several(1, 3, () => ` ${random.pick(operators)} ${hole}`).join("")})`;
}

function operation({ random }, type) {
  const arithmetic = [..."++--**/%"];
  const bitwise = [...arithmetic, "&", "|", "^", "<<", ">>", ">>>"];
  const comparison = () => random.pick(["<", "<=", ">", ">=", "==", "!="]);
  const cast = `((${type}) <number>)`;
  switch (type) {
    case "int":
    case "long":
      return random.pick([
        chain(random, `<${type}>`, bitwise, `<~${type}>`),
        chain(random, `<${type}>`, arithmetic, `<~${type}>`),
        `(<${type}> ${random.pick(["<<", ">>", ">>>"])} <integral>)`,
        `(${random.pick([..."+-~"])}<${type}>)`,
        cast,
      ]);
    case "float":
    case "double":
      return random.pick([chain(random, `<${type}>`, arithmetic, `<~${type}>`), `(-<${type}>)`, cast]);
    case "boolean": {
      const reference = random.pick(["String", "String", "String", "StringBuilder", "int[]"]);
      return random.pick([
        chain(random, "<boolean>", ["&&", "||", "&&", "||", "&", "|", "^", "==", "!="], "<boolean>"),
        `(<number> ${comparison()} <number>)`,
        `(<int> ${comparison()} <int> && !<boolean>)`,
        `(<${reference}> ${random.pick(["==", "!="])} ${random.chance(10) ? "null" : `<${reference}>`})`,
      ]);
    }
    case "String":
      return random.pick([chain(random, "<String>", ["+"], "<any>"), "(<number> + <number> + <String>)"]);
    case "StringBuilder":
      return random.pick(CALLS.StringBuilder);
    default:
      return type.endsWith("[]") ? arrayOperation(random, type) : cast;
  }
}

function arrayOperation(random, type) {
  let sized = true;
  const made = type.replaceAll("[]", (empty, at) => {
    sized &&= at === type.indexOf("[") || random.chance(70);
    return sized ? "[<size>]" : empty;
  });
  return random.pick([
    `(new ${made})`,
    `<${type}>.clone()`,
    `Arrays.copyOf(<${type}>, <size>)`,
    `Arrays.copyOfRange(<${type}>, <index>, <index>)`,
  ]);
}

const SELECTORS = [
  ["<~int> % 4", ["0", "1", "1 + 1", "3", "-1", "-2"]],
  ["<char>", ["'a'", "'b'", "'z'", "65", "'0'", "' '"]],
  ["<String>", ['""', '"a"', '"a" + "b"', '"abc"', '"12"', '"null"']],
];

/** A selector, and distinct labels that it has a fair chance to meet. */
export function selection(scope, depth, selectors = SELECTORS) {
  const [selector, labels] = scope.random.pick(selectors);
  const [a, b, c, d] = scope.random.shuffled(labels);
  return { selector: fill(scope, selector, depth), heads: [`case ${a}`, `case ${b}, ${c}`, `case ${d}`, "default"] };
}

function switchExpression(scope, type, depth) {
  // A switch that is a condition must have no variables, not even the hidden ones of a string selector: javac 17 can
  // then write a class that the JVM rejects.
  const { selector, heads } = selection(scope, depth, type === "boolean" ? SELECTORS.slice(0, 2) : SELECTORS);
  const value = () => expression(scope, type, depth);
  const arrows = scope.random.chance(70);
  // javac 17 mistakes `yield (…, …)` for a call, so the value goes through a variable.
  const yielding = (name) =>
    type === "boolean" ? `{ yield !${value()}; }` : `{ ${type} ${name} = ${value()}; yield ${name}; }`;
  const arm = (head) =>
    arrows && scope.random.chance(80)
      ? `${head} -> ${value()};`
      : `${head}${arrows ? " ->" : ":"} ${yielding(scope.fresh("y"))}`;
  return `(switch (${selector}) { ${scope.random.shuffled(heads.slice(1)).map(arm).join(" ")} })`;
}

export function call(scope, method, depth) {
  return fill(scope, `${method.name}(${method.parameters.map((type) => `<stored ${type}>`).join(", ")})`, depth);
}

export function expression(scope, type, depth) {
  const { random } = scope;
  if (depth <= 0 || random.chance(15)) return leaf(scope, type);
  const inner = depth - 1;
  const methods = scope.methods.filter((method) => method.result === type);
  const roll = random.between(1, 100);
  if (roll <= 32 && CALLS[type]) return fill(scope, random.pick(CALLS[type]), inner);
  if (roll <= 62) return fill(scope, operation(scope, type), inner);
  if (roll <= 74) return `(${update(scope, type, inner)})`;
  if (roll <= 80) return fill(scope, `(<boolean> ? <${type}> : <${type}>)`, inner);
  if (roll <= 82) return switchExpression(scope, type, inner);
  if (roll <= 88 && ARRAYS.includes(`${type}[]`)) return fill(scope, `<${type}[]>[<index>]`, inner);
  if (roll <= 92 && type === "String")
    return `Tools.which(${random.several(0, 2, () => fill(scope, "<number>", inner))})`;
  if (roll <= 92 && type === "int") return fill(scope, "Tools.countDown(<size>, <~int>)", inner);
  return methods.length > 0 ? call(scope, random.pick(methods), inner) : leaf(scope, type);
}
