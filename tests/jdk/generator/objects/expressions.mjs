// Expressions of a wanted type, from templates with holes. Each has exactly that static type and needs no more
// parentheses, so it can stand anywhere.
//
// A scope has `variables`; the `types` that can be made so far; `rules`, each a result type and a template;
// `genericRules`, each a function from a type to templates; `makers`, the templates for a new value of a type; and
// `supertypes`. A declaration adds its rules only after its bodies are written, so nothing recurses.
//
// Holes: #T# has type T, #~T# is assignable to T, #!T# is a new value and never null, #T, U -> R# is a lambda,
// #any# has any reference type, and #number# any numeric one.

export const BOXES = { int: "Integer", long: "Long", double: "Double", char: "Character", boolean: "Boolean" };
export const SIMPLE = ["int", "int", "String", "String", "Integer", "long", "double", "boolean", "Character"];
export const COMPARABLE = ["Integer", "String", "Character", "Long", "Double"];
const NUMBERS = ["int", "long", "double", "char", "Integer", "Long", "Double", "Character"];

export const isPrimitive = (type) => Object.hasOwn(BOXES, type);
export const typeArgument = (type, container) => type.match(new RegExp(`^${container}<(.*)>$`))?.[1];
export const subtypes = (scope, type) => scope.types.filter((it) => it === type || scope.supertypes[it]?.has(type));
export const within = (scope, ...variables) => ({ ...scope, variables: [...scope.variables, ...variables] });

/** The scope inside a lambda or a local class, which sees no local variable that changes. */
export function capturing(scope) {
  return { ...scope, variables: scope.variables.filter((it) => it.field || !it.assignable), mayThrowChecked: false };
}

/** Whether there is a value besides null. The hierarchy's own members make no objects, as that might never end. */
function available(scope, type) {
  if (!scope.supertypes[type]) return true;
  return subtypes(scope, type).some((it) => scope.makers[it] || scope.variables.some((known) => known.type === it));
}

function usable(scope, template) {
  return (template.match(/(?<=#~?)[CI]\d(?=#)/g) ?? []).every((type) => available(scope, type));
}

export function referenceType(scope, nesting = 2) {
  const { random } = scope;
  if (nesting === 0 || random.chance(80)) return random.pick(scope.types.filter((it) => available(scope, it)));
  return `${random.pick(scope.containers)}<${referenceType(scope, nesting - 1)}>`;
}

export const anyType = (scope) => (scope.random.chance(35) ? scope.random.pick(SIMPLE) : referenceType(scope));

/** A switch's arm. javac 17 can write broken code after a boolean switch whose arms are all the same constant. */
export const arm = (type) => (type === "boolean" ? "Boolean.TRUE.equals(#boolean#)" : `#${type}#`);

// Few values, so that lookups hit; some lie on either side of the boxes' cache, and some share a hash bucket.
const LITERALS = {
  int: ["0", "1", "2", "3", "5", "7", "16", "17", "33", "(-1)", "127", "128", "(-129)", "1000", "65536"],
  long: ["0L", "1L", "127L", "128L", "(-5L)", "4294967297L"],
  double: ["0.0", "0.5", "1.0", "(-2.25)", "128.0", "1e10"],
  char: ["'a'", "'b'", "'q'", "'A'", "'0'", "'\\200'"],
  boolean: ["true", "false"],
  String: ['""', '"a"', '"b"', '"Aa"', '"BB"', '"fig"', '"pear"', '"Plum"', '"12"', '"quince"'],
};

function newValue(scope, type, depth) {
  const { random } = scope;
  if (LITERALS[type]) return random.pick(LITERALS[type]);
  const primitive = Object.keys(BOXES).find((it) => BOXES[it] === type);
  if (primitive) return fill(scope, random.pick([`${type}.valueOf(#!${primitive}#)`, `((${type}) #!${primitive}#)`]));
  if (type === "Object") return `((Object) ${newValue(scope, random.pick(COMPARABLE), depth)})`;
  const [item, content] = [typeArgument(type, "List"), typeArgument(type, "Box")];
  if (item) return fill(scope, `Arrays.asList(${random.several(1, 3, () => `#${item}#`).join(", ")})`, depth);
  if (content) return fill(scope, random.pick([`new Box<>(#${content}#)`, `new ${type}(#~${content}#)`]), depth);
  const made = subtypes(scope, type).filter((it) => scope.makers[it]);
  if (made.length === 0) return `((${type}) null)`;
  const actual = random.pick(made);
  const value = fill(scope, random.pick(scope.makers[actual]), depth);
  return actual === type ? value : `((${type}) ${value})`;
}

function leaf(scope, type) {
  const { random } = scope;
  const fitting = scope.variables.filter((it) => it.type === type || scope.supertypes[it.type]?.has(type));
  const onlyWay = type === "T" || (scope.supertypes[type] && !subtypes(scope, type).some((it) => scope.makers[it]));
  if (fitting.length === 0 || (!onlyWay && random.chance(25))) return newValue(scope, type, -1);
  const variable = random.pick(fitting);
  return variable.type === type ? variable.name : `((${type}) ${variable.name})`;
}

function assignable(scope, type, depth) {
  const { random } = scope;
  if (type === "Object") return expression(scope, anyType(scope), depth);
  const primitive = Object.keys(BOXES).find((it) => BOXES[it] === type);
  const widened = { long: ["int", "Integer"], double: ["int", "Long"], int: ["Character"] }[type] ?? [];
  const narrower = subtypes(scope, type).filter((it) => available(scope, it));
  const choices = [type, ...narrower, ...widened, BOXES[type], primitive].filter(Boolean);
  return expression(scope, random.pick(choices), depth);
}

function lambda(scope, hole, depth) {
  const [before, result] = hole.split(/ ?-> /);
  const parameters = (before ? before.split(", ") : []).map((type) => ({ name: scope.fresh("x"), type }));
  const typed = scope.random.chance(25);
  const list = parameters.map(({ name, type }) => (typed ? `${type} ${name}` : name)).join(", ");
  const body = expression(within(capturing(scope), ...parameters), result, Math.max(depth, 0));
  const head = parameters.length === 1 && !typed ? list : `(${list})`;
  return `${head} -> ${scope.random.chance(20) ? `{ return ${body}; }` : body}`;
}

export function fill(scope, template, depth = 0) {
  return template.replace(/#([^#]+)#/g, (_, hole) => {
    if (hole.includes("->")) return lambda(scope, hole, depth);
    if (hole.startsWith("~")) return assignable(scope, hole.slice(1), depth);
    if (hole.startsWith("!")) return newValue(scope, hole.slice(1), -1);
    if (hole === "number") return expression(scope, scope.random.pick(NUMBERS), depth);
    return expression(scope, hole === "any" ? referenceType(scope) : hole, depth);
  });
}

function patternTest(scope, type, depth) {
  const { random } = scope;
  const tested = random.pick(scope.types.filter((it) => it !== "Object" && it !== "T"));
  const general = random.pick(["Object", ...(scope.supertypes[tested] ?? [])]);
  const binding = { name: scope.fresh("b"), type: tested };
  const test = `${expression(scope, general, depth)} instanceof ${tested} ${binding.name}`;
  const [bound, unbound] = [within(scope, binding), scope].map((it) => expression(it, type, depth));
  if (type === "boolean") return random.pick([`(${test} && ${bound})`, `(!(${test}) || ${bound})`]);
  return random.pick([`(${test} ? ${bound} : ${unbound})`, `(!(${test}) ? ${unbound} : ${bound})`]);
}

export function expression(scope, type, depth) {
  const { random } = scope;
  if (depth <= 0 || random.chance(10)) return leaf(scope, type);
  const own = scope.rules.filter(([result, template]) => result === type && usable(scope, template));
  if (own.length > 0 && random.chance(65)) return fill(scope, random.pick(own)[1], depth - 1);
  if (random.chance(10)) return patternTest(scope, type, depth - 1);
  const templates = random.pick(scope.genericRules)(type, scope);
  return templates.length > 0 ? fill(scope, random.pick(templates), depth - 1) : leaf(scope, type);
}
