// Statements, as lists of lines. Every loop counts to a small bound, and every jump stands under an `if`, so that
// programs end and no code is unreachable.
//
// A scope also has `jumps`, the statements that may leave from here, and `fresh`, which makes a new name.

import { ARRAYS, PRIMITIVES, PRINTABLE, call, expression, fill, selection, shown, update } from "./expressions.mjs";
import { ACTIONS } from "./library.mjs";
import { elements, literal } from "./literals.mjs";

export const TYPES = [...PRINTABLE, ...PRINTABLE, ...ARRAYS];
export const indented = (lines) => lines.map((line) => `    ${line}`);

function within(scope, variables = [], jumps = []) {
  return { ...scope, variables: [...scope.variables, ...variables], jumps: [...scope.jumps, ...jumps] };
}

export function block(scope, depth) {
  const inner = within(scope);
  return indented(scope.random.several(1, 2, () => statement(inner, depth - 1)).flat());
}

/** Declares a variable with a value that cannot throw. A final one is a constant, if its type allows. */
export function plainDeclaration(scope, type, prefix = "") {
  const { random } = scope;
  const name = scope.fresh("v");
  const fixed = random.chance(20);
  const value = type.endsWith("[]") ? elements(random, type) : literal(random, type);
  scope.variables.push({ name, type, fixed });
  return `${prefix}${fixed ? "final " : ""}${type} ${name} = ${value};`;
}

function declaration(scope) {
  const { random } = scope;
  const name = scope.fresh("v");
  const type = random.pick(TYPES);
  const fixed = random.chance(20);
  const [start, hole] = random.pick([
    [`${type} ${name}`, `<stored ${type}>`],
    [`${type} ${name}; ${name}`, `<stored ${type}>`],
    [`var ${name}`, `<${type}>`],
  ]);
  const line = `${fixed ? "final " : ""}${start} = ${fill(scope, hole, 2)};`;
  scope.variables.push({ name, type, fixed });
  return [line, `System.out.println(${shown(name, type)});`];
}

function loop(scope, depth) {
  const { random } = scope;
  const name = scope.fresh("i");
  const label = scope.fresh("loop");
  const turns = random.between(1, 3);
  const jumps = ["break;", "continue;", `break ${label};`, `continue ${label};`];
  const body = (type = "int") => block(within(scope, [{ name, type, fixed: true }], jumps), depth);
  return random.oneOf(
    () => [`${label}: for (int ${name} = 0; ${name} < ${turns}; ${name}++) {`, ...body(), "}"],
    () => [
      `${label}: for (int ${name} = ${turns}; ${name} > 0; --${name}, ${update(scope, "int", 0)}) {`,
      ...body(),
      "}",
    ],
    () => [`int ${name} = 0;`, `${label}: while (${name}++ < ${turns}) {`, ...body(), "}"],
    () => [`int ${name} = 0;`, `${label}: do {`, ...body(), `} while (++${name} < ${turns});`],
    () => [`int ${name} = 0;`, `${label}: for (;;) {`, `    if (${name}++ == ${turns}) break;`, ...body(), "}"],
    () => {
      const array = random.pick(ARRAYS);
      const type = array.slice(0, -2);
      return [
        `${label}: for (${random.pick([type, "var"])} ${name} : ${expression(scope, array, 1)}) {`,
        ...body(type),
        "}",
      ];
    },
  );
}

function switchStatement(scope, depth) {
  const { random } = scope;
  const { selector, heads } = selection(scope, 1);
  const body = () => block(within(scope, [], ["break;"]), depth);
  const arm = random.pick([
    (head) => [`${head} -> {`, ...body(), "}"],
    (head) => [`${head}:`, ...body(), ...(random.chance(50) ? ["    break;"] : [])],
  ]);
  return [`switch (${selector}) {`, ...indented(random.shuffled(heads).slice(1).flatMap(arm)), "}"];
}

/** Reports whatever the lines throw. The message of a NullPointerException is outside the subset. */
export function guarded(scope, lines) {
  const name = scope.fresh("e");
  const report = scope.random.pick([name, name, `${name}.getMessage()`, `${name}.getClass().getName()`]);
  return [
    "try {",
    ...lines,
    `} catch (NullPointerException ${name}) {`,
    '    System.out.println("null pointer");',
    `} catch (Exception | AssertionError ${name}) {`,
    `    System.out.println(${report});`,
    "}",
  ];
}

function attempt(scope, depth) {
  const { random } = scope;
  const caught = random.pick(["ArithmeticException", "IndexOutOfBoundsException", "IllegalArgumentException"]);
  const name = scope.fresh("e");
  const handler = () => [
    `} catch (${caught} ${name}) {`,
    `    System.out.println(${name}.getClass().getSimpleName() + " " + ${name}.getMessage());`,
    ...block(within(scope, [], [`throw ${name};`, `throw new RuntimeException(${name});`]), depth),
  ];
  const cleanup = () => ["} finally {", ...block(scope, depth)];
  return ["try {", ...block(scope, depth), ...random.oneOf(handler, cleanup, () => [...handler(), ...cleanup()]), "}"];
}

function simple(scope) {
  const { random } = scope;
  const filled = (template, depth) => () => [fill(scope, template, depth)];
  return random.oneOf(
    filled("System.out.println(<any>);", 3),
    filled("System.out.println(<any>);", 2),
    filled("System.out.println(<boolean>);", 2),
    filled("System.out.print(<any>);", 1),
    filled("System.out.printf(<format>);", 1),
    filled(random.pick(ACTIONS), 1),
    () => declaration(scope),
    () => [`${update(scope, random.pick([...PRIMITIVES, ...TYPES]), 2)};`],
    () => [fill(scope, `if (<boolean>) ${random.pick(scope.jumps)}`, 1)],
    () =>
      scope.methods.length > 0 && random.chance(75)
        ? [`${call(scope, random.pick(scope.methods), 1)};`]
        : [fill(scope, random.pick(["assert <boolean>;", "assert <boolean> : <any>;"]), 1)],
  );
}

export function statement(scope, depth) {
  if (depth <= 0 || scope.random.chance(55)) return simple(scope);
  const condition = () => expression(scope, "boolean", 2);
  return scope.random.oneOf(
    () => [`if (${condition()}) {`, ...block(scope, depth), "}"],
    () => [`if (${condition()}) {`, ...block(scope, depth), "} else {", ...block(scope, depth), "}"],
    () => loop(scope, depth),
    () => loop(scope, depth),
    () => switchStatement(scope, depth),
    () => attempt(scope, depth),
    () => {
      const label = scope.fresh("block");
      return [`${label}: {`, ...block(within(scope, [], [`break ${label};`]), depth), "}"];
    },
  );
}
