#!/usr/bin/env bash
# Installs the named prerequisites, unless they are there. The Makefile calls it, and sets the variables that it reads.
set -euo pipefail
cd "$(dirname "$0")/.."
cache=${TRACEWRIGHT_CACHE:?run this through make}

say() { echo "setup: $*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }
by_hand() { say "cannot go on. Please install $*, then run make again."; exit 1; }

# Fails where there is no apt, or no way to become root.
apt_install() {
  has apt-get || return 1
  local as_root=env
  if [ "$(id -u)" != 0 ]; then has sudo || return 1; as_root=sudo; fi
  say "installing the system packages: $*"
  $as_root apt-get update -qq && $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

need_rust() {
  has cargo || by_hand "Rust 1.88 or later with rustup (https://rustup.rs)"
  has cc || apt_install build-essential || by_hand "a C compiler (on macOS: xcode-select --install)"
}

# The same version as the browser's, from the Python wheel. Nothing is installed into Python.
need_z3() {
  local folder=$Z3_LIBRARY_PATH_OVERRIDE scratch
  [ -d "$folder" ] && return
  python3 -m pip --version >/dev/null 2>&1 || apt_install python3-pip || by_hand "Python 3 with pip"
  say "installing Z3 $Z3_VERSION into $folder"
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/z3-download.XXXXXX")
  python3 -m pip download --quiet --no-deps --only-binary :all: --dest "$scratch" "z3-solver==$Z3_VERSION" ||
    by_hand "the library of Z3 $Z3_VERSION into $folder"
  python3 -m zipfile -e "$scratch"/*.whl "$scratch"
  if [ -f "$scratch/z3/lib/libz3.dylib" ]; then
    install_name_tool -id "$folder/libz3.dylib" "$scratch/z3/lib/libz3.dylib"
    codesign --force --sign - "$scratch/z3/lib/libz3.dylib"
  fi
  mv "$scratch/z3/lib" "$folder"
  rm -rf "$scratch"
}

need_wasm() {
  if [ "$(scripts/wasm-cargo.sh --route)" = none ]; then
    say "adding Rust's WebAssembly target"
    { [ "${TRACEWRIGHT_WASM_ROUTE:-}" != debian ] && rustup target add wasm32-unknown-unknown; } ||
      apt_install rustc-web cargo-web rust-web-src rust-web-clippy ||
      by_hand "the target with: rustup target add wasm32-unknown-unknown"
  fi
  local version root
  version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  root=$cache/wasm-bindgen-$version
  [ -x "$root/bin/wasm-bindgen" ] && return
  say "building wasm-bindgen $version into $root (a few minutes, once)"
  # Unoptimised, it builds several times faster. Its own lock file can name crates that have been withdrawn.
  local install=(cargo install wasm-bindgen-cli --version "$version" --bin wasm-bindgen --root "$root" --quiet
    --config profile.release.opt-level=0 --config profile.release.lto=false)
  "${install[@]}" --locked 2>/dev/null || "${install[@]}"
}

need_trunk() {
  local root=$cache/trunk-$PINNED_TRUNK
  [ -x "$root/bin/trunk" ] && return
  say "building Trunk $PINNED_TRUNK into $root (up to ten minutes, once)"
  cargo install trunk --locked --version "$PINNED_TRUNK" --root "$root" --quiet \
    --config profile.release.opt-level=0 --config profile.release.lto=false
}

need_node() {
  has npm || apt_install nodejs npm || by_hand "Node.js 20.19 or later"
  node -e 'const [a, b] = process.versions.node.split("."); process.exit(a > 20 || (a == 20 && b >= 19) ? 0 : 1)' ||
    by_hand "Node.js 20.19 or later (https://nodejs.org)"
  cmp -s package-lock.json node_modules/.installed-lock.json && return
  say "installing the packages of package-lock.json into node_modules"
  npm ci --ignore-scripts --no-audit --no-fund
  cp package-lock.json node_modules/.installed-lock.json
}

need_jdk() {
  javac -version >/dev/null 2>&1 || apt_install openjdk-17-jdk-headless || by_hand "JDK 17, which the tests compare with"
}

need_browsers() {
  need_node
  node scripts/find-browser.js firefox >/dev/null || apt_install firefox-esr || by_hand "Firefox, or name it in the variable FIREFOX"
  node scripts/find-browser.js chromium >/dev/null && return
  apt_install chromium fonts-dejavu-core || true
  node scripts/find-browser.js chromium >/dev/null && return
  say "downloading Playwright's Chromium"
  npx playwright install chromium || by_hand "Chromium or Chrome, or name it in the variable CHROMIUM"
}

need_fuzzer() {
  has c++ || apt_install build-essential || by_hand "a C++ compiler"
  [ -x "$cache/cargo-fuzz/bin/cargo-fuzz" ] || cargo install cargo-fuzz --locked --debug --root "$cache/cargo-fuzz"
}

need_baseline() {
  command -v dafny >/dev/null || apt_install dafny || say "Dafny is missing, so the benchmark leaves it out"
  [ -d "$cache/z3-python-$Z3_VERSION" ] && return
  say "installing Z3's Python package, for the benchmark's baseline, into $cache/z3-python-$Z3_VERSION"
  python3 -m pip install --quiet --no-deps --target "$cache/z3-python-$Z3_VERSION" "z3-solver==$Z3_VERSION"
}

for name in "$@"; do "need_$name"; done
