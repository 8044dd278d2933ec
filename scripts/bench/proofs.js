// The verifier beside Dafny, the growth of its conditions, and loops with no annotations.
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { TRACEWRIGHT, median, ms, printTable, scratchFile, timeProcess, timeRequest } from "./measure.js";

const DAFNY = "scripts/bench/dafny";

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

function besideDafny() {
  if (spawnSync("dafny", ["/help"]).error) return console.log("Dafny is not installed.\n");
  const pairs = readdirSync(DAFNY).map((file) => {
    const [theirs, ours] = [timeProcess(["dafny", "/compile:0", `${DAFNY}/${file}`], 3), timeProcess([TRACEWRIGHT, "verify", `examples/${file.replace(".dfy", ".java")}`], 3)];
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

  const [edits, calls] = [/** @type {number[]} */ ([]), [0, 0]];
  for (const source of readdirSync("examples").filter((name) => name.endsWith(".java")).map((name) => readFileSync(`examples/${name}`, "utf8"))) {
    const { reachability_questions: [guided, naive] } = await reply(page, verify(source));
    calls[0] += guided;
    calls[1] += naive;
    // One more obligation in the last method, which also changes all that follow it.
    edits.push(await timeRequest(page, verify(source.replace(/(.*^ *static [^\n;]*\{)/ms, "$1 int edited = 7; assert edited > 2;"))));
  }
  printTable(["Java examples", "reachability questions", "one for each node", "after a one-line edit, median"], [[edits.length, ...calls, ms(median(edits))]]);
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
