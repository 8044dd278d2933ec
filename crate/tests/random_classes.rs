//! Seeded programs of two classes, with initializers, calls, `do` loops, sums, and annotations that may be false.
//!
//! The method is `Main.f(a, b)`, and its state is in `x`, `y` and `Other.z`.

use crate::support::ask;
use tracewright::api::{Run, Runnable};
use tracewright::generate::Random;

pub const FIELDS: [&str; 3] = ["x", "y", "Other.z"];
/// Stands before each simple statement.
const MARK: &str = "/**/";

pub struct Classes {
    members: String,
    other: String,
    pub requires: &'static str,
    pub body: String,
}

/// One real run, with no annotation checked.
#[derive(Debug)]
pub struct RealRun {
    /// `a`, `b`, and the fields.
    pub before: Vec<i64>,
    /// The fields. `None` if it throws.
    pub after: Option<Vec<i64>>,
    pub lines: Vec<u32>,
}

struct Writer {
    random: Random,
    loops: usize,
}

impl Writer {
    fn pick(&mut self, all: &[&'static str]) -> &'static str {
        all[self.random.index(all.len())]
    }

    fn atom(&mut self) -> &'static str {
        self.pick(&["a", "b", "x", "y", "1", "2", "K", "Other.z", "Other.L", "T[1]", "T.length"])
    }

    fn condition(&mut self) -> String {
        let left = self.pick(&["a", "b", "x", "y", "K"]);
        format!("{left} {} {}", self.pick(&["<", "<=", "==", "!=", ">"]), self.atom())
    }

    fn value(&mut self) -> String {
        match self.random.index(12) {
            0 => format!("twice({})", self.atom()),
            1 => format!("Other.count({})", self.atom()),
            2 => format!("above({})", self.atom()),
            3 => format!("6 / {}", self.atom()),
            4 => self.atom().into(),
            _ => format!("{} {} {}", self.atom(), self.pick(&["+", "-"]), self.atom()),
        }
    }

    fn any_loop(&mut self, depth: usize) -> String {
        self.loops += 1;
        let i = format!("i{}", self.loops);
        let bound = self.pick(&["a", "b", "2", "K"]);
        let claim = match self.random.index(6) {
            0 => format!("//@ loop_invariant {};\n", self.condition()),
            1 => format!("//@ loop_invariant {i} >= 0;\n"),
            _ => String::new(),
        };
        match self.random.index(3) {
            0 => format!("int {i} = 0;\n{claim}do {{\n{}\n}} while (++{i} < {bound});", self.block(depth)),
            1 => format!("int {i} = 0;\n{claim}do {{\n{}\n{i}++;\n}} while ({i} < {bound});", self.block(depth)),
            _ => {
                let sum = format!("//@ loop_invariant {i} >= 0 && y == (\\sum int k; 0 <= k && k < {i}; k);\n");
                let claim = if self.random.index(2) == 0 { sum } else { claim };
                let start = self.pick(&["0", "0", "x"]);
                format!("y = {start};\n{claim}for (int {i} = 0; {i} < {bound}; {i}++) {{\n{MARK}y += {i};\n}}")
            }
        }
    }

    fn statement(&mut self, depth: usize) -> String {
        match self.random.index(if depth == 0 { 5 } else { 11 }) {
            0 if self.random.index(3) == 0 => format!("assert {} || {};", self.condition(), self.condition()),
            5..=8 => {
                let condition = self.condition();
                format!("if ({condition}) {{\n{}\n}} else {{\n{}\n}}", self.block(depth - 1), self.block(depth - 1))
            }
            9 | 10 => self.any_loop(depth - 1),
            _ => format!("{MARK}{} = {};", self.pick(&FIELDS), self.value()),
        }
    }

    fn block(&mut self, depth: usize) -> String {
        (0..1 + self.random.index(2)).map(|_| self.statement(depth)).collect::<Vec<_>>().join("\n")
    }
}

impl Classes {
    pub fn new(seed: u64) -> Self {
        let mut writer = Writer { random: Random::new(seed, 11), loops: 0 };
        let table = format!("static final int[] T = {};", writer.pick(&["{3, 0}", "{1, 2, 3}", "new int[2]"]));
        let constant = format!("static final int K = {};", writer.pick(&["twice(1)", "3", "size()", "size() - 2"]));
        let finals = if writer.random.index(8) == 0 { [constant, table] } else { [table, constant] }.join("\n");
        let promise = writer.pick(&["\\result > k", "\\result == k + 1", "\\result > k", "\\result == 1"]);
        let members = format!(
            "static int x, y;\n{finals}\nstatic int size() {{ return T.length; }}\n\
            static int twice(int k) {{ return 2 * k; }}\n\
            //@ ensures {promise};\nstatic int above(int k) {{ return k + 1; }}"
        );
        let start = writer.pick(&["L = 2;", "L = count(0);", "int s = 0; do s += 2; while (s < 3); L = s;", "L = 1;"]);
        let fault = if writer.random.index(12) == 0 { "z = 1 / (z - z);" } else { "" };
        let other = format!(
            "class Other {{\nstatic int z;\nstatic final int L;\nstatic {{ {start} {fault} }}\n\
            static int count(int k) {{ z++; return k - 1; }}\n}}"
        );
        let requires = writer.pick(&["true", "a > 0", "b > a", "b == 2"]);
        Self { members, other, requires, body: format!("{}\n{}", writer.block(2), writer.block(2)) }
    }

    pub fn with(&self, contract: &str, body: &str) -> String {
        let Self { members, other, .. } = self;
        format!("class Main {{\n{members}\n/*@ {contract} @*/\nstatic void f(int a, int b) {{\n{body}\n}}\n}}\n{other}")
    }

    pub fn source(&self) -> String {
        self.with(&format!("requires {};", self.requires), &self.body)
    }

    /// On small inputs that meet the precondition. There are none if an initializer throws.
    pub fn runs(&self, assertions: bool) -> Vec<RealRun> {
        let told = |(line, text): (usize, &str)| text.replace(MARK, &format!("System.out.print(\"{} \");", line + 1));
        let source = self.source().lines().enumerate().map(told).collect::<Vec<_>>().join("\n");
        let driver = format!(
            "public static void main(String[] args) {{ Other.z = 0;
            for (int a = -2; a < 5; a++) for (int b = -1; b < 4; b++) for (int s = -1; s < 3; s++) if ({}) {{
                x = s; y = s * s - b; Other.z = a * s;
                System.out.print(a + \" \" + b + \" \" + x + \" \" + y + \" \" + Other.z + \"|\");
                try {{ f(a, b); System.out.print(\"|\" + x + \" \" + y + \" \" + Other.z); }} catch (Throwable e) {{ }}
                System.out.println();
            }} }}",
            self.requires
        );
        let source = source.replacen("class Main {", &format!("class Main {{ {driver}"), 1);
        let ran =
            ask(Run(Runnable { assertions, ..Runnable::new(&source) })).unwrap_or_else(|it| panic!("{it:?}\n{source}"));
        let run = |line: &str| {
            let numbers = |part: &str| part.split_whitespace().map(|it| it.parse().unwrap()).collect::<Vec<i64>>();
            let parts: Vec<Vec<i64>> = line.split('|').map(numbers).collect();
            let lines = parts[1].iter().map(|line| *line as u32).collect();
            RealRun { before: parts[0].clone(), after: parts.get(2).cloned(), lines }
        };
        ran.output.lines().map(run).collect()
    }
}
