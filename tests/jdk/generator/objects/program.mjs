// Whole programs with objects: a hierarchy, some of the other declarations, and a `main` that uses them.

import { Random } from "../random.mjs";
import { indented } from "../statements.mjs";
import { librarySequence } from "./collections.mjs";
import * as declare from "./declarations.mjs";
import { COMPARABLE, SIMPLE } from "./expressions.mjs";
import { hierarchy } from "./hierarchy.mjs";
import { GENERIC_RULES, RULES } from "./rules.mjs";
import { guarded, lastingVariable, statement } from "./statements.mjs";

// `report` leaves out the messages that name the JVM's variables, modules and class loaders.
const HELPERS = [
  "static void say(Object x) { System.out.println(x); }",
  'static <T> T log(String place, T x) { System.out.println(place + " " + x); return x; }',
  "static String cut(String s) { return s.length() < 20 ? s : s.substring(9, 18); }",
  "static void report(Throwable e) {",
  "    say(e instanceof NullPointerException || e instanceof ClassCastException ? e.getClass().getName() : e);",
  "    for (Throwable other : e.getSuppressed()) report(other);",
  "}",
];

function emptyScope(random) {
  let names = 0;
  return {
    random,
    fresh: (stem) => `${stem}${++names}`,
    variables: [],
    types: [...COMPARABLE, "Boolean", "Object"],
    containers: ["List"],
    supertypes: {},
    makers: {},
    rules: [...RULES],
    genericRules: [...GENERIC_RULES],
    // Templates that `main` should print often, and methods that it can override.
    calls: [],
    overridable: [],
  };
}

function main(outer) {
  const { random } = outer;
  const scope = { ...outer, variables: [] };
  const objects = random.several(2, 3, () => random.pick(Object.keys(scope.supertypes)));
  const types = [...random.several(2, 3, () => random.pick(SIMPLE)), ...objects];
  const variables = types.map((type) => lastingVariable(scope, type));
  const parts = [...random.several(5, 8, () => guarded(scope)), ...random.several(1, 2, () => librarySequence(scope))];
  const state = `say(Arrays.asList(${scope.variables.map((it) => it.name).join(", ")}));`;
  // The last statement is not guarded, so that some programs end with an exception.
  const body = [...variables, ...random.shuffled(parts).flat(), state, ...statement(scope, 0)];
  return ["public static void main(String[] args) {", ...indented(body), "}"];
}

/** The program with this number in the series of this seed. */
export function generateWithObjects(seed, number) {
  const random = new Random(new Random(seed).bits() + BigInt(number));
  const name = `objects${seed}number${number}`;
  const scope = emptyScope(random);
  const sometimes = (make) => (random.chance(40) ? make() : []);
  const types = [
    ...sometimes(() => [declare.enumeration(scope)]),
    ...sometimes(() => [declare.record(scope)]),
    ...sometimes(() => declare.genericClass(scope)),
    ...sometimes(() => declare.exceptions(scope)),
    ...sometimes(() => [declare.innerClass(scope)]),
    ...hierarchy(scope),
  ];
  const members = [
    ...(scope.makers["Outer.Inner"] ? ["static Outer shared = new Outer();"] : []),
    ...HELPERS,
    ...sometimes(() => declare.overloads(scope)),
    ...random.several(0, 2, () => declare.genericMethod(scope)).flat(),
    ...main(scope),
  ];
  const declarations = random.shuffled(types);
  const [nested, outside] = random.chance(50) ? [declarations, []] : [[], declarations];
  const lines = [
    `package ${name};`,
    "import java.util.*;",
    "import java.util.function.*;",
    "public class Main {",
    ...indented([...nested.flatMap(([head, ...rest]) => [`static ${head}`, ...rest]), ...members]),
    "}",
    ...outside.flat(),
  ];
  return { name, mainClass: `${name}.Main`, source: `${lines.join("\n")}\n` };
}
