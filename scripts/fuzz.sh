#!/usr/bin/env bash
# Fuzzes the parsers for the given number of seconds. The first byte of an input picks the parser.
set -euo pipefail
cd "$(dirname "$0")/.."
corpus=fuzz/corpus/parsers
mkdir -p "$corpus"
seed() { { printf %s "$1"; cat "$2"; } >"$corpus/$1-$(basename "$2")"; }
for file in exercises/*.java examples/*.java; do seed 0 "$file"; done
for file in examples/*.while; do seed 1 "$file"; done
for file in exercises/0*; do seed 3 "$file"; done
seed 5 crate/tests/samples/version-1/course.json
seed 6 crate/tests/samples/version-1/link.txt
seed 7 crate/tests/samples/version-1/progress.json
printf '2(\\forall int k; 0 <= k && k < n; a[k] != old x + pow(2, k))' >"$corpus/formula"
printf '4[0x0F, -1.5e3, "a\\n", true, {1 2}]' >"$corpus/answer"

# The parsers have no unsafe code, so no sanitizer is needed, and with it no nightly compiler.
"$TRACEWRIGHT_CACHE/cargo-fuzz/bin/cargo-fuzz" run parsers --sanitizer none --debug-assertions --codegen-units 16 -- -max_total_time="${1:-300}" -max_len=1500 -timeout=20
