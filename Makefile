# Each target installs what it needs: see scripts/setup.sh.
export TRACEWRIGHT_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/tracewright
export Z3_VERSION := 5.1.0.0
export Z3_LIBRARY_PATH_OVERRIDE := $(TRACEWRIGHT_CACHE)/z3-$(Z3_VERSION)
export Z3_SYS_Z3_VERSION := 5.1.0
export Z3_NO_PKG_CONFIG := 1
export PINNED_TRUNK := 0.21.14
export PATH := $(PATH):$(HOME)/.cargo/bin

PORT ?= 8080
WEB := --target wasm32-unknown-unknown --no-default-features --features web

.PHONY: run watch cli dist release fuzz test test-engine test-jdk test-browser lint bench
.NOTPARALLEL:

run: dist
	node scripts/serve.js dist $(PORT)

watch:
	@scripts/setup.sh rust trunk
	"$(TRACEWRIGHT_CACHE)/trunk-$(PINNED_TRUNK)/bin/trunk" serve --skip-version-check --port $(PORT)

cli:
	@scripts/setup.sh rust z3
	cargo build --locked --release

dist:
	@scripts/setup.sh rust wasm node
	scripts/wasm-cargo.sh build --locked --profile web $(WEB) --bins
	node scripts/site/build.js

release: cli dist
	scripts/release.sh

fuzz:
	@scripts/setup.sh rust fuzzer
	scripts/fuzz.sh $(DURATION)

test: test-engine test-jdk test-browser

test-engine:
	@scripts/setup.sh rust z3 jdk
	cargo test --locked

test-jdk: cli
	@scripts/setup.sh node jdk
	node --test tests/jdk/*.test.mjs

test-browser: cli dist
	@scripts/setup.sh browsers
	npx playwright test

lint:
	@scripts/setup.sh rust z3 wasm node
	cargo fmt --check
	rustfmt --check --edition 2024 fuzz/parsers.rs
	cargo clippy --locked --all-targets -- -D warnings
	scripts/wasm-cargo.sh clippy --locked $(WEB) --lib --bins -- -D warnings
	npx eslint .
	npx tsc

bench: cli dist
	@scripts/setup.sh browsers baseline
	node scripts/bench/main.js $(ONLY)
