// The verifier beside Dafny, the growth of its conditions, and loops with no annotations.
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { TRACEWRIGHT, median, ms, printTable, scratchFile, timeProcess, timeRequest } from "./measure.js";

const DAFNY = "scripts/bench/dafny";

/** The edits need a static method whose first parameter is a number, an array or a string. */
const HAS_OBJECTS = /\b(this|private|List|interface|extends)\b|\bnew [A-Z]/;

/** @param {string} source */
const verify = (source) => ({ Verify: { source, language: "java", method: "auto", overflow: false } });

/**
 * @param {import("./measure.js").Page} page
 * @param {object} request
 * @returns {Promise<any>} the reply, with plain numbers
 */
function reply(page, request) {
  return page.evaluate(async (request) => {
    /** @type {Outcome} */
    const { Ok } = await new Promise((resolve) => tracewright.ask(request, () => {}, resolve));
    return JSON.parse(JSON.stringify(Object.values(Object(Ok))[0], (_, value) => (typeof value === "bigint" ? Number(value) : value)));
  }, request);
}

/**
 * One new line with an obligation, in the last method. The third way changes every obligation of that method.
 * @param {string} source
 * @returns {string[]}
 */
function editsOf(source) {
  const head = [...source.matchAll(/^ *static [^\n;]*\((?:(\w+)(\[\])* (\w+))?[^\n;]*\{/gm)].at(-1);
  const asNumber = head?.[2] ? ".length" : head?.[1] === "String" ? ".length()" : "";
  const start = (head?.index ?? 0) + (head?.[0].length ?? 0);
  const input = `${head?.[3] ?? 1}${asNumber}`;
  const lastStatement = [...source.matchAll(/(\n {4}\/\/@.*)*\n {4}(?!else)[a-z]/g)].at(-1);
  const end = Math.max(start, lastStatement?.index ?? 0);
  const insert = (/** @type {number} */ at, /** @type {string} */ line) => `${source.slice(0, at)}\n${line}${source.slice(at)}`;
  const reading = `int edited = ${input} + 1; assert edited > ${input};`;
  return [insert(start, "int edited = 7; assert edited > 2;"), insert(end, reading), insert(start, reading)];
}

function besideDafny() {
  if (spawnSync("dafny", ["/help"]).error) return console.log("Dafny is not installed.\n");
  const pairs = readdirSync(DAFNY).map((file) => {
    const theirs = timeProcess(["dafny", "/compile:0", `${DAFNY}/${file}`], 3);
    const ours = timeProcess([TRACEWRIGHT, "verify", `examples/${file.replace(".dfy", ".java")}`], 3);
    if (!/ 0 errors/.test(theirs.output) || !/^verified/m.test(ours.output)) throw new Error(`${file} does not verify:\n${theirs.output}`);
    return [theirs.time, ours.time];
  });
  const [theirs, ours] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  printTable(["programs", "Dafny, median", "Tracewright, median", "ratio"], [[pairs.length, ms(theirs), ms(ours), `${(theirs / ours).toFixed(1)}×`]]);
}

/** @param {import("./measure.js").Page} page */
export async function verifying(page) {
  besideDafny();
  const rows = [];
  for (const count of [10, 100, 1000]) {
    const source = `//@ ensures \\result >= 0;\nstatic int f(int a) { int x = 0; ${Array.from({ length: count }, (_, n) => `if (a > ${n}) x++;`).join(" ")} return x; }`;
    rows.push([count, ...(await reply(page, { Pipeline: { source, language: "java" } })).sizes]);
  }
  printTable(["ifs in a row", "terms in wp", "terms in sp"], rows);

  const edits = /** @type {number[][]} */ ([]);
  const calls = [0, 0];
  const sources = readdirSync("examples").filter((name) => name.endsWith(".java")).map((name) => readFileSync(`examples/${name}`, "utf8"));
  for (const source of sources) {
    const { reachability_questions: [guided, naive] } = await reply(page, verify(source));
    calls[0] += guided;
    calls[1] += naive;
    if (HAS_OBJECTS.test(source)) continue;
    const times = [];
    for (const edited of editsOf(source)) times.push(await timeRequest(page, verify(edited)));
    edits.push(times);
  }
  printTable(["Java examples", "reachability questions", "one for each node"], [[sources.length, ...calls]]);
  const medians = [0, 1, 2].map((kind) => median(edits.map((times) => times[kind])));
  printTable(["new line", "by itself", "reads an input, last", "reads an input, first", "all"], [[`median of ${edits.length}`, ...medians.map(ms), ms(median(edits.flat()))]]);
}

export async function loops() {
  const lines = readFileSync("crate/tests/samples/loops.txt", "utf8").split("\n").filter((line) => /^(holds|fails)/.test(line));
  const results = lines.map((line) => {
    const [expected, parameters, requires, ...body] = line.split("|");
    const source = `static native boolean more();\nstatic native int any();\n//@ requires ${requires};\nstatic void f(${parameters}) { ${body.join("|")} }`;
    const { time, output } = timeProcess([TRACEWRIGHT, "verify", "--json", scratchFile("Loop.java", source)], 1);
    const found = Object({ verified: "holds", refuted: "fails" })[JSON.parse(output).verdict];
    if (found !== expected.trim()) console.error(`${found ? "wrong" : "undecided"}: ${line}`);
    return { time, isDecided: Boolean(found), isWrong: found && found !== expected.trim() };
  });
  const times = results.map(({ time }) => time);
  printTable(["loops", "decided", "wrongly", "median", "slowest"], [[lines.length, results.filter((it) => it.isDecided).length, results.filter((it) => it.isWrong).length, ms(median(times)), ms(Math.max(...times))]]);
}
