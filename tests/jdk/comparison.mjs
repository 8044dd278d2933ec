// Gives the same programs to the JDK and to Tracewright, and describes where they differ.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { URL, fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const TRACEWRIGHT = process.env.TRACEWRIGHT ?? here("../../target/release/tracewright");
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn400m"];
const JAVA_OPTIONS = [...QUICK_START, "-Dfile.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US"];

function execute(command, parameters, input) {
  const result = spawnSync(command, parameters, { input, maxBuffer: 1 << 28, timeout: 600_000 });
  if (result.error) throw result.error;
  return result;
}

function harness(name, parameters, lines) {
  const command = [...JAVA_OPTIONS, here(`harness/${name}.java`), ...parameters];
  const { status, stdout, stderr } = execute("java", command, lines.join("\n"));
  if (status !== 0) throw new Error(`${name} failed:\n${stderr}`);
  return stdout.toString();
}

function inTemporaryFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "tracewright-jdk-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Writes a program into a folder of its own, under the name that javac demands, with its standard input. */
export function save(folder, { name, mainClass, source, input = "" }) {
  const file = join(folder, name, `${mainClass.split(".").at(-1)}.java`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, source);
  writeFileSync(join(dirname(file), "input"), input);
  return file;
}

function runTracewright(file, options, input) {
  const { status, signal, stdout, stderr } = execute(TRACEWRIGHT, ["run", file, ...options], input);
  const errors = stderr.toString();
  const threw = status === 1 && errors.includes('Exception in thread "main"');
  const ending = status === 0 ? "normal" : threw ? "exception" : `status ${status ?? signal}`;
  return { ending, output: stdout, errors };
}

function difference(java, ours) {
  if (!["normal", "exception"].includes(ours.ending)) return `${ours.ending}: ${ours.errors}`;
  // Very rarely javac writes code that the JVM refuses, and then there is nothing to compare with.
  if (java.ending === "miscompiled") return null;
  if (!java.output.equals(ours.output)) {
    const [expected, actual] = [java, ours].map(({ output }) => output.toString().split("\n"));
    const first = expected.findIndex((line, at) => line !== actual[at]);
    const at = first < 0 ? expected.length : first;
    return `output line ${at + 1}: Java has ${JSON.stringify(expected[at])}, we have ${JSON.stringify(actual[at])}`;
  }
  return java.ending === ours.ending ? null : `ending: Java has ${java.ending}, we have ${ours.ending}`;
}

/** For each `{ name, mainClass, source, input, assertions }`, the first difference from `java`, or null. */
export function compareRuns(programs) {
  return inTemporaryFolder((folder) => {
    const files = programs.map((program) => save(folder, program));
    const jobs = programs.map((it, at) => [it.mainClass, Boolean(it.assertions), files[at]].join("\t"));
    harness("RunAll", [], jobs);
    return programs.map(({ assertions, input }, at) => {
      const read = (name) => readFileSync(join(dirname(files[at]), name));
      const java = { output: read("output"), ending: read("ending").toString() };
      return difference(java, runTracewright(files[at], assertions ? ["--enable-assertions"] : [], input));
    });
  });
}

/**
 * For each source: javac's verdict, and ours. A rejection must name its place. Without `checkOnly` we also run the
 * program, since some refusals come only then.
 */
export function compareVerdicts(sources, { checkOnly = false } = {}) {
  return inTemporaryFolder((folder) => {
    const files = sources.map((source, at) => save(folder, { name: `${at}`, mainClass: "Main", source }));
    const verdicts = harness("JudgeAll", [folder], files).split("\n");
    return files.map((file, at) => {
      const { ending, errors } = runTracewright(file, checkOnly ? ["--check-only"] : []);
      const rejected = ending === "status 2" && /Main\.java:\d+:\d+/.test(errors);
      const ours = rejected ? "rejected" : ["normal", "exception"].includes(ending) ? "accepted" : ending;
      return {
        javac: ["accepted", "crashed"].includes(verdicts[at]) ? verdicts[at] : "rejected",
        ours,
        reasons: `${verdicts[at]}\n${errors.replaceAll(file, "Main.java")}`,
      };
    });
  });
}

function disagreement({ javac, ours, reasons }) {
  if (!["accepted", "rejected"].includes(ours)) return "crashed in Tracewright";
  if (javac === ours || javac === "crashed") return null;
  if (ours === "accepted") return "wrongly accepted";
  return reasons.includes("does not support") ? "unsupported" : "wrongly refused";
}

/** For each mutant, javac's verdict and, if ours differs, the `kind` of difference. None is run: it might not end. */
export function compareMutants(mutants) {
  const sources = mutants.map(({ source }) => source);
  return compareVerdicts(sources, { checkOnly: true }).map((verdict, at) => {
    const [javacSays, weSay] = verdict.reasons.split("\n");
    const details = `${mutants[at].change}\n  javac: ${javacSays}\n  we: ${weSay || verdict.ours}`;
    return { javac: verdict.javac, kind: disagreement(verdict), details };
  });
}
