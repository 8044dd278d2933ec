//! Seeded methods on the inputs `a` and `b`, which leave their results in the fields `x` and `y`.

use tracewright::generate::Random;

pub struct Writer {
    random: Random,
    /// Whether it writes loops, jumps and exceptions.
    jumps: bool,
    loops: Vec<usize>,
    labels: usize,
}

impl Writer {
    pub fn new(seed: u64, jumps: bool) -> Self {
        Self { random: Random::new(seed, 9), jumps, loops: Vec::new(), labels: 0 }
    }

    pub fn pick<'t>(&mut self, all: &[&'t str]) -> &'t str {
        all[self.random.index(all.len())]
    }

    fn atom(&mut self) -> &'static str {
        self.pick(&["a", "b", "x", "y", "1", "2", "3"])
    }

    pub fn condition(&mut self) -> String {
        format!("{} {} {}", self.pick(&["a", "b", "x", "y"]), self.pick(&["<", "<=", "==", "!=", ">"]), self.atom())
    }

    fn any_loop(&mut self, depth: usize) -> String {
        self.labels += 1;
        self.loops.push(self.labels);
        let n = self.labels;
        let body = self.block(depth);
        self.loops.pop();
        match self.random.index(3) {
            0 => format!("l{n}: for (int i{n} = 0; i{n} < 2; i{n}++, y += {}) {body}", self.pick(&["1", "6 / b"])),
            1 => format!("{{ int i{n} = 0; l{n}: while (i{n}++ < 2 && {}) {body} }}", self.condition()),
            _ => format!("{{ int i{n} = 0; l{n}: do {body} while (++i{n} < 2); }}"),
        }
    }

    fn jump(&mut self) -> String {
        let label = (!self.loops.is_empty()).then(|| self.loops[self.random.index(self.loops.len())]);
        match (self.random.index(6), label) {
            (0 | 1, Some(n)) => format!("{} l{n};", self.pick(&["break", "continue"])),
            (2 | 3, Some(_)) => format!("{};", self.pick(&["break", "continue"])),
            (0 | 4, _) => "throw new ArithmeticException();".into(),
            _ => "return;".into(),
        }
    }

    fn statement(&mut self, depth: usize) -> String {
        match self.random.index(if depth == 0 { 3 } else { 10 }) {
            3 | 4 => format!("if ({}) {} else {}", self.condition(), self.block(depth - 1), self.block(depth - 1)),
            2 | 5 if self.jumps => format!("if ({}) {}", self.condition(), self.jump()),
            6 | 7 if self.jumps => self.any_loop(depth - 1),
            8 if self.jumps => format!("try {} finally {}", self.block(depth - 1), self.block(0)),
            9 if self.jumps => format!(
                "try {} catch (ArithmeticException e{depth}) {} finally {{ y++; }}",
                self.block(depth - 1),
                self.block(0)
            ),
            _ => format!(
                "{} = {} {} {};",
                self.pick(&["x", "y"]),
                self.atom(),
                self.pick(&["+", "-", "+", "-"]),
                self.atom()
            ),
        }
    }

    fn block(&mut self, depth: usize) -> String {
        format!(
            "{{\n{}\n}}",
            (0..1 + self.random.index(2)).map(|_| self.statement(depth)).collect::<Vec<_>>().join("\n")
        )
    }

    pub fn method(&mut self) -> String {
        let contract = format!(
            "//@ requires {};\n//@ ensures {} || {};",
            self.pick(&["a > 0", "b > a", "b == 2"]),
            self.condition(),
            self.condition()
        );
        format!(
            "static int x, y;\n{contract}\nstatic void f(int a, int b) {{\nx = 0; y = 1;\n{}\n{}\n}}",
            self.block(2),
            self.block(2)
        )
    }
}
