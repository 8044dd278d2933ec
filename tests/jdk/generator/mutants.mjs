// Valid programs with one small change, which javac may or may not accept.
//
// Braces stay balanced and imports stay where they are. So no code ends up outside a class and no import after one,
// where Tracewright is more lenient than javac.

import { handMadePrograms } from "../hand-made.mjs";
import { generateWithObjects } from "./objects/program.mjs";
import { Random } from "./random.mjs";

const ACCESS = ["public", "protected", "private"];
const MODIFIERS = [...ACCESS, "static", "final", "abstract", "default"];
const PRIMITIVES = ["int", "long", "double", "char", "boolean", "byte", "void", "var"];
const COMMON_TYPES = ["Object", "String", "Integer", "Long", "Double", "Number", "Exception", "RuntimeException"];
const LITERALS = ["null", "1", "1L", "1.5", "'c'", '"s"', "true", "this"];

const TYPE = /(?<![.\w])[A-Z](?:\w*[a-z]\w*|\d*)\b/g;
const NAME = /(?<![.\w])[a-z]\w*\b(?=\s*[.,;)=+])/g;
const MEMBER = /(?<=\.|::)[a-z]\w*/g;
const MODIFIER = new RegExp(`\\b(?:${MODIFIERS.join("|")}) (?!->)`, "g");
const DECLARATION = /(?<=^ *)(?=(?:\w[\w<>[\],?]* )+\w+(?:\(| =|;| \{))/gm;
const METHOD = /(?<=^ +)(?=(?:[\w<>[\],?]+ )+\w+\([^()]*\)\s*\{)/gm;
const ARGUMENT = String.raw`(?:[^(){};,\n]|\([^(){};\n]*\))+`;
const TWO_ARGUMENTS = new RegExp(`(?<=\\w\\()(${ARGUMENT}), (${ARGUMENT})`, "g");

/** Each has a pattern, and makes the text that replaces one match. `like` picks another match in the source. */
const TOKEN_CHANGES = [
  ["drop a modifier", MODIFIER, () => ""],
  ["swap a modifier", MODIFIER, ({ random }) => `${random.pick(MODIFIERS)} `],
  ["change access", /\b(?:public|protected|private)\b/g, ({ random }) => random.pick(ACCESS)],
  ["add a modifier", DECLARATION, ({ random }) => `${random.pick([...MODIFIERS, "final", "static", "private"])} `],
  ["swap a type", TYPE, ({ like }) => like(TYPE)],
  ["use a common type", TYPE, ({ random }) => random.pick([...COMMON_TYPES, "var"])],
  ["swap a primitive", /\b(?:int|long|double|char|boolean|void)\b/g, ({ random }) => random.pick(PRIMITIVES)],
  ["box a primitive", /\b(?:int|long|double)\b/g, ({ random }) => random.pick(COMMON_TYPES.slice(0, 6))],
  ["drop type arguments", /(?<=\w)<(?:[\w?, ]|<[\w?, ]*>)*>/g, () => ""],
  ["use a diamond", /(?<=\w)<[\w?, ]+>(?=\()/g, () => "<>"],
  ["swap a type argument", /(?<=\w<)[A-Z]\w*/g, ({ like, random }) => random.pick([like(TYPE), "?", "int"])],
  ["add a wildcard", /(?<=\w<)(?=[A-Z])/g, ({ random }) => random.pick(["? extends ", "? super "])],
  ["change a wildcard", /\? (?:extends|super) /g, ({ random }) => random.pick(["", "? extends ", "? super "])],
  ["drop a cast", /\((?:[A-Z][\w<>[\]]*|int|long|double|char)\) (?=[\w("])/g, () => ""],
  ["add a cast", /(?<= = |return )(?=[\w("])/g, ({ like }) => `(${like(TYPE)}) `],
  ["drop an argument", new RegExp(`, ${ARGUMENT}(?=\\))|(?<=\\w\\()${ARGUMENT}(?=\\))`, "g"), () => ""],
  ["add an argument", /(?<=\w\()(?=[^)])/g, ({ random }) => `${random.pick(LITERALS)}, `],
  ["swap arguments", TWO_ARGUMENTS, ({ match }) => `${match[2]}, ${match[1]}`],
  ["swap a literal", /\b\d+\b(?!\.)|"_*"|\b(?:null|true|false)\b/g, ({ random }) => random.pick(LITERALS)],
  ["swap a name", NAME, ({ like }) => like(NAME)],
  ["swap a member", MEMBER, ({ like }) => like(MEMBER)],
  ["drop a qualifier", /\b(?:this|super|[A-Z]\w*)\./g, () => ""],
  ["swap this and super", /\b(?:this|super)\b/g, ({ match }) => (match[0] === "this" ? "super" : "this")],
  ["drop a constructor call", /\b(?:this|super)\([^;{}]*\);/g, () => ""],
  ["drop new", /\bnew /g, () => ""],
  ["drop @Override", /@Override\b/g, () => ""],
  ["add @Override", METHOD, () => "@Override "],
  ["drop throws", / throws [\w, ]*\w/g, () => ""],
  ["add throws", /(?<=\w \w+\([^()]*\))(?=\s*\{)/g, ({ random }) => ` throws ${random.pick(COMMON_TYPES.slice(5))}`],
  ["drop a supertype", / (?:extends|implements) \w+(?:<[^{(]*?>)?/g, () => ""],
  ["swap extends", /\b(?:extends|implements)\b/g, ({ match }) => (match[0] === "extends" ? "implements" : "extends")],
  ["drop an initializer", / = [^;{}]*(?=;)/g, () => ""],
  ["assign again", /\b(\w+) = [^;{}]*;/g, ({ match }) => `${match[0]} ${match[1]} = ${match[1]};`],
  ["drop an import", /^import .*;/gm, () => ""],
];

/** The source with comments and the insides of literals blanked, so that patterns see only code. */
function masked(source) {
  return source.replace(/\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'/g, (text) =>
    text.startsWith("/") ? text.replace(/./g, " ") : text[0] + text.slice(1, -1).replace(/./g, "_") + text[0],
  );
}

function changeToken(random, source) {
  const code = masked(source);
  const [what, pattern, replace] = random.pick(TOKEN_CHANGES);
  const matches = [...code.matchAll(pattern)];
  if (matches.length === 0) return null;
  const { index: start, 0: found } = random.pick(matches);
  const end = start + found.length;
  const like = (other) => random.pick(code.match(other) ?? ["missing"]);
  // Groups are read from the source itself, to keep the contents of literals.
  const located = new RegExp(pattern, `${pattern.flags}d`);
  located.lastIndex = start;
  const match = located.exec(code).indices.map((range) => source.slice(...range));
  return { what, start, end, text: replace({ random, like, match }) };
}

/** The end of the statement or member that starts here, or null if a block closes first. */
function endOfPiece(code, start) {
  let depth = 0;
  for (let at = start; at < code.length && depth >= 0; at++) {
    if ("({".includes(code[at])) depth += 1;
    if (")}".includes(code[at])) depth -= 1;
    if (depth === 0 && /^[;}] *\n/.test(code.slice(at, at + 120))) return code.indexOf("\n", at) + 1;
  }
  return null;
}

function changeLines(random, source) {
  const code = masked(source);
  const start = random.pick([...code.matchAll(/^ +[\w@]/gm)]).index;
  const end = endOfPiece(code, start);
  if (end === null) return null;
  const piece = source.slice(start, end);
  const next = endOfPiece(code, end);
  return random.pick([
    { what: "drop lines", start, end, text: "" },
    { what: "drop lines", start, end, text: "" },
    { what: "repeat lines", start, end, text: piece + piece },
    next && { what: "swap lines", start, end: next, text: source.slice(end, next) + piece },
  ]);
}

let handMade;

/** The mutant with this number in the series of this seed. `change` says what was done to it. */
export function generateMutant(seed, number) {
  const random = new Random(new Random(seed).bits() - BigInt(number + 1));
  // The library's tables are long and all alike, and they would make the series change whenever one is added.
  handMade ??= handMadePrograms().filter(({ name }) => !name.startsWith("Library"));
  const { name, mainClass, source } = random.chance(65) ? random.pick(handMade) : generateWithObjects(seed, number);
  for (;;) {
    const edit = random.chance(20) ? changeLines(random, source) : changeToken(random, source);
    if (edit === null) continue;
    const [before, old] = [source.slice(0, edit.start), source.slice(edit.start, edit.end)];
    if (old === edit.text) continue;
    const quoted = (text) => JSON.stringify(text.trim().slice(0, 50));
    const change = `${edit.what} in line ${before.split("\n").length}: ${quoted(old)} to ${quoted(edit.text)}`;
    return { name: `mutant${number}of${name}`, mainClass, source: before + edit.text + source.slice(edit.end), change };
  }
}
