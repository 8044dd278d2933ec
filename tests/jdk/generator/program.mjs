// Whole programs: fields, a static block, methods that call only earlier ones, and `main`.

import { PRINTABLE, fill, shown } from "./expressions.mjs";
import { Random } from "./random.mjs";
import { TYPES, block, guarded, indented, plainDeclaration, statement } from "./statements.mjs";

const THROW = "throw new <exception>(<String>);";

/** A second class. Its static block shows when it is first used, and `which` shows the overload that was chosen. */
function tools(random) {
  const overloads = random.shuffled(["byte", "short", "char", "int", "long", "float"]).slice(3);
  return [
    "class Tools {",
    '    static { System.out.println("Tools"); }',
    "    static String cut(String s) { return s == null || s.length() < 20 ? s : s.substring(0, 9); }",
    "    static int countDown(int n, int sum) { return n <= 0 ? sum : n - countDown(n - 1, sum * 31); }",
    ...overloads.map((type) => `    static String which(${type} x) { return "${type}"; }`),
    "    static String which(double... all) { return Arrays.toString(all); }",
    "}",
  ];
}

function method(outer) {
  const { random } = outer;
  const name = outer.fresh("method");
  const result = random.pick([...PRINTABLE, "int[]", "void"]);
  const parameters = random.several(0, 3, () => ({ name: outer.fresh("p"), type: random.pick(TYPES) }));
  const leave = result === "void" ? "return;" : `return <stored ${result}>;`;
  const scope = { ...outer, variables: [...outer.variables, ...parameters], jumps: [THROW, leave, leave] };
  const lines = [
    `static ${result} ${name}(${parameters.map((it) => `${it.type} ${it.name}`).join(", ")}) {`,
    `    System.out.print("${name} ");`,
    ...block(scope, 2),
    `    ${fill(scope, leave, 2)}`,
    "}",
  ];
  outer.methods.push({ name, result, parameters: parameters.map((it) => it.type) });
  return lines;
}

function main(outer) {
  const { random } = outer;
  const scope = { ...outer, variables: [...outer.variables] };
  const types = ["int", "String", "int[]", ...random.several(3, 5, () => random.pick(TYPES))];
  const body = [
    ...types.map((type) => plainDeclaration(scope, type)),
    ...random.several(4, 6, () => guarded(scope, block(scope, 3))).flat(),
    ...scope.variables.map(({ name, type }) => `System.out.println(${shown(name, type)});`),
    // Not guarded, so that some programs end with an exception.
    ...statement(scope, 1),
    "System.out.println();",
  ];
  return ["public static void main(String[] args) {", ...indented(body), "}"];
}

/** The program with this number in the series of this seed. */
export function generate(seed, number) {
  const random = new Random(new Random(seed).bits() + BigInt(number));
  const name = `seed${seed}number${number}`;
  let names = 0;
  const scope = { random, variables: [], methods: [], jumps: [THROW], fresh: (stem) => `${stem}${++names}` };
  const members = [
    ...random.several(2, 3, () => plainDeclaration(scope, random.pick(TYPES), "static ")),
    ...(random.chance(20) ? ["static {", ...indented(guarded(scope, block(scope, 1))), "}"] : []),
    ...random.several(0, 2, () => method(scope)).flat(),
    ...main(scope),
  ];
  const lines = [
    `package ${name};`,
    `import java.util.${random.pick(["Arrays", "*"])};`,
    "public class Main {",
    ...indented(members),
    "}",
    ...tools(random),
  ];
  return { name, mainClass: `${name}.Main`, source: `${lines.join("\n")}\n`, assertions: random.chance(50) };
}
