// Gives the same programs to the JDK and to Tracewright, and describes where they differ.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { URL, fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const TRACEWRIGHT = process.env.TRACEWRIGHT ?? here("../../target/release/tracewright");
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];
const JAVA_OPTIONS = [...QUICK_START, "-Dfile.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US"];

function execute(command, parameters, input) {
  const result = spawnSync(command, parameters, { input, maxBuffer: 1 << 28, timeout: 600_000 });
  if (result.error) throw result.error;
  return result;
}

function jdk(tool, parameters, lines = []) {
  const { status, stdout, stderr } = execute(tool, parameters, lines.join("\n"));
  if (status !== 0) throw new Error(`${tool} failed:\n${stderr}`);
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

/** Writes a program into a folder of its own, under the name that javac demands. */
export function save(folder, { name, mainClass, source }) {
  const file = join(folder, name, `${mainClass.split(".").at(-1)}.java`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, source);
  return file;
}

function runTracewright(file, assertions) {
  const options = assertions ? ["--enable-assertions"] : [];
  const { status, signal, stdout, stderr } = execute(TRACEWRIGHT, ["run", file, ...options]);
  const errors = stderr.toString();
  const threw = status === 1 && errors.includes('Exception in thread "main"');
  const ending = status === 0 ? "normal" : threw ? "exception" : `status ${status ?? signal}`;
  return { ending, output: stdout, errors };
}

function difference(java, ours) {
  if (!["normal", "exception"].includes(ours.ending)) return `${ours.ending}: ${ours.errors}`;
  if (!java.output.equals(ours.output)) {
    const [expected, actual] = [java, ours].map(({ output }) => output.toString().split("\n"));
    const first = expected.findIndex((line, at) => line !== actual[at]);
    const at = first < 0 ? expected.length : first;
    return `output line ${at + 1}: Java has ${JSON.stringify(expected[at])}, we have ${JSON.stringify(actual[at])}`;
  }
  return java.ending === ours.ending ? null : `ending: Java has ${java.ending}, we have ${ours.ending}`;
}

/** For each `{ name, mainClass, source, assertions }`, the first difference from `java`, or null. */
export function compareRuns(programs) {
  return inTemporaryFolder((folder) => {
    const classes = join(folder, "classes");
    const list = join(folder, "sources");
    const files = programs.map((program) => save(folder, program));
    writeFileSync(list, files.map((file) => JSON.stringify(file)).join("\n"));
    const options = [...QUICK_START.map((option) => `-J${option}`), "-encoding", "UTF-8", "-proc:none", "-nowarn"];
    jdk("javac", [...options, "-d", classes, here("harness/RunAll.java"), `@${list}`]);
    const jobs = programs.map((it, at) => [it.mainClass, Boolean(it.assertions), dirname(files[at])].join("\t"));
    jdk("java", [...JAVA_OPTIONS, "-cp", classes, "RunAll", classes], jobs);
    return files.map((file, at) => {
      const read = (name) => readFileSync(join(dirname(file), name));
      const java = { output: read("output"), ending: read("ending").toString() };
      return difference(java, runTracewright(file, programs[at].assertions));
    });
  });
}

/** For each source of a class `Main`: javac's verdict, and ours. A rejection must name its place. */
export function compareVerdicts(sources) {
  return inTemporaryFolder((folder) => {
    const files = sources.map((source, at) => save(folder, { name: `${at}`, mainClass: "Main", source }));
    const verdicts = jdk("java", [...JAVA_OPTIONS, here("harness/JudgeAll.java"), folder], files).split("\n");
    return files.map((file, at) => {
      const { ending, errors } = runTracewright(file, false);
      const rejected = ending === "status 2" && /Main\.java:\d+:\d+/.test(errors);
      const ours = rejected ? "rejected" : ["normal", "exception"].includes(ending) ? "accepted" : ending;
      return {
        javac: verdicts[at] === "accepted" ? "accepted" : "rejected",
        ours,
        reasons: `${verdicts[at]}\n${errors}`,
      };
    });
  });
}
