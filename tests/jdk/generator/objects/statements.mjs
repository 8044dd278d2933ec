// Statements of `main`, as lists of lines. Loops run over a few values, and every `throw` stands under an `if`.

import { indented } from "../statements.mjs";
import { SIMPLE, anyType, capturing, fill, referenceType, subtypes, within } from "./expressions.mjs";

const block = (scope, depth) => {
  const inner = within(scope);
  return indented(scope.random.several(1, 2, () => statement(inner, depth - 1)).flat());
};

function print(scope) {
  const { random, calls } = scope;
  const shown = calls.length > 0 && random.chance(60) ? random.pick(calls) : `#${anyType(scope)}#`;
  return [fill(scope, `say(${shown});`, random.between(1, 2))];
}

function declaration(scope) {
  const { random } = scope;
  const variable = { name: scope.fresh("v"), type: anyType(scope), assignable: random.chance(50) };
  const { name, type } = variable;
  const start = random.chance(25) ? `var ${name} = #${type}#` : `${type} ${name} = #~${type}#`;
  const line = fill(scope, `${start}; say(${name});`, 2);
  scope.variables.push(variable);
  return [line];
}

function wildcard(scope) {
  const [name, type] = [scope.fresh("w"), referenceType(scope, 1)];
  const templates = [
    `List<? extends ${type}> ${name} = Arrays.asList(#${type}#, #~${type}#); ${type} ${name}a = ${name}.get(1);`,
    `List<? super ${type}> ${name} = new ArrayList<Object>(List.of(#number#)); ${name}.add(#~${type}#);`,
    `Map<String, List<${type}>> ${name} = new TreeMap<>(Map.of("k", new ArrayList<>(Arrays.asList(#~${type}#))));`,
  ];
  return [fill(scope, `${scope.random.pick(templates)} say(${name});`, 1)];
}

function covariantArray(scope) {
  const { random } = scope;
  const name = scope.fresh("a");
  const general = random.pick(scope.types.filter((it) => /^([CI]\d|Object)/.test(it)));
  const actual = random.pick(general === "Object" ? scope.types : subtypes(scope, general));
  const made = `${general}[] ${name} = new ${actual}[] {#~${actual}#, null};`;
  return [fill(scope, `${made} ${name}[1] = #~${general}#; say(Arrays.toString(${name}));`, 1)];
}

function subclass(scope) {
  const { random } = scope;
  if (scope.overridable.length === 0) return print(scope);
  const { owner, name, result, parameter } = random.pick(scope.overridable);
  const variable = { name: scope.fresh("v"), type: owner };
  // The method gets only leaves and `super`: any other call might come back to it.
  const inner = { ...within(capturing(scope), ...(parameter ? [{ name: "p", type: parameter }] : [])), makers: {} };
  const value = random.pick([`#${result}#`, `super.${name}(${parameter && "p"})`]);
  const head = `public ${result} ${name}(${parameter && `${parameter} p`})`;
  const method = fill(inner, `${head} { log("${variable.name}", #${random.pick(SIMPLE)}#); return ${value}; }`);
  const creation = fill(capturing(scope), random.pick(scope.makers[owner]));
  const local = scope.fresh("Local");
  const constructor = `${local}() { ${creation.replace(`new ${owner}`, "super")}; }`;
  const lines = random.pick([
    [`${owner} ${variable.name} = ${creation} { ${method} };`],
    [`class ${local} extends ${owner} { ${constructor} ${method} }`, `${owner} ${variable.name} = new ${local}();`],
  ]);
  scope.variables.push(variable);
  const argument = parameter && `#~${parameter}#`;
  return [...lines, fill(scope, `say(${variable.name}.${name}(${argument}));`, 1)];
}

function methodReference(scope) {
  const { random } = scope;
  const name = scope.fresh("f");
  const type = referenceType(scope, 1);
  const templates = [
    `Function<${type}, String> ${name} = Object::toString; say(${name}.andThen(String::length).apply(#${type}#));`,
    `Predicate<Object> ${name} = #${type}#::equals; say(${name}.negate().test(#${type}#));`,
    `Supplier<List<${type}>> ${name} = LinkedList::new; say(${name}.get().add(#${type}#));`,
    `BinaryOperator<Integer> ${name} = Math::max; say(${name}.apply(#~Integer#, #Integer#));`,
    `Function<C0, C0> ${name} = C0::self; say(${name}.compose(${name}).apply(#~C0#));`,
  ];
  return [fill(scope, random.pick(templates), 1)];
}

function throwing(scope) {
  const own = scope.throwsOwn && scope.mayThrowChecked ? ["Fault(#String#)", "Jam(#int#)"] : [];
  const thrown = scope.random.pick([...own, "IllegalArgumentException(#String#)"]);
  return [fill(scope, `if (#boolean#) throw new ${thrown};`, 1)];
}

function loop(scope, depth) {
  const variable = { name: scope.fresh("v"), type: referenceType(scope, 1) };
  const list = fill(scope, `#List<${variable.type}>#`, 1);
  if (scope.random.chance(40)) {
    return [`${list}.forEach(${variable.name} -> {`, ...block(within(capturing(scope), variable), depth), "});"];
  }
  return [`for (${variable.type} ${variable.name} : ${list}) {`, ...block(within(scope, variable), depth), "}"];
}

function patternIf(scope, depth) {
  const type = scope.random.pick(scope.types.filter((it) => scope.supertypes[it]?.size > 0));
  const binding = { name: scope.fresh("b"), type };
  const tested = fill(scope, `#${scope.random.pick([...scope.supertypes[type]])}#`, 1);
  return [`if (${tested} instanceof ${type} ${binding.name}) {`, ...block(within(scope, binding), depth), "}"];
}

function enumSwitch(scope) {
  const { random, constants } = scope;
  if (!constants) return print(scope);
  const labels = random.shuffled([...constants.map((name) => `case ${name}`), "default"]).slice(1);
  const cases = labels.map((label) => `${label}: ${print(scope)}${random.pick(["", " break;"])}`);
  return [fill(scope, "switch (#Hue#) {", 1), ...indented(cases), "}"];
}

function resources(scope, depth) {
  if (!scope.throwsOwn || !scope.mayThrowChecked) return print(scope);
  const { random } = scope;
  const opened = random.several(1, 2, () => fill(scope, `Gate ${scope.fresh("r")} = new Gate(#int#)`, 1));
  const name = scope.fresh("e");
  const caught = random.pick(["Jam", "Fault", "Jam | ClassCastException"]);
  const endings = [` catch (${caught} ${name}) { report(${name}); }`, ` finally { ${print(scope)} }`];
  const ending = endings.filter(() => random.chance(60)).join("");
  return [`try (${opened.join("; ")}) {`, ...block(scope, depth), ...indented(throwing(scope)), `}${ending}`];
}

const FLAT = [print, print, print, declaration, declaration, wildcard, covariantArray, subclass, methodReference];
const NESTING = [loop, patternIf, enumSwitch, resources, resources, throwing];

export function statement(scope, depth) {
  return scope.random.pick(depth > 0 ? [...FLAT, ...NESTING] : FLAT)(scope, depth);
}

export function guarded(scope) {
  const lines = block({ ...scope, mayThrowChecked: true }, 2);
  const ending = "} catch (Exception e) { report(e); }";
  return lines.length === 1 ? [`try { ${lines[0].trim()} ${ending}`] : ["try {", ...lines, ending];
}

/** A variable for the whole of `main`. Only making an object can throw, and then the variable stays null. */
export function lastingVariable(scope, type) {
  const variable = { name: scope.fresh("v"), type, assignable: true };
  const { name } = variable;
  const making = `${type} ${name} = null; try { ${name} = #!${type}#; } catch (Exception e) { report(e); }`;
  const hasConstructor = /^[CI]\d/.test(type);
  const line = fill(scope, hasConstructor ? making : `${type} ${name} = #!${type}#;`);
  scope.variables.push({ ...variable, assignable: hasConstructor || scope.random.chance(50) });
  return line;
}
