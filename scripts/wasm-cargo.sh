#!/usr/bin/env bash
# Cargo for the WebAssembly target. `--route` prints how it is reached: rustup, debian or none.
# Where rustup cannot download the target, Debian's compiler builds the standard library from its source.
# TRACEWRIGHT_WASM_ROUTE=debian forces that route.
set -euo pipefail
sysroot=$(rustc --print sysroot)

if [ "${TRACEWRIGHT_WASM_ROUTE:-}" != debian ] && [ -d "$sysroot/lib/rustlib/wasm32-unknown-unknown/lib" ]; then
  route=rustup
elif [ -x /usr/bin/cargo ] && [ -d "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library" ]; then
  route=debian
else
  route=none
fi

case "$1-$route" in
  --route-*) echo "$route" ;;
  --target-folder-debian) echo "${CARGO_TARGET_DIR:-target}/debian" ;;
  --target-folder-*) echo "${CARGO_TARGET_DIR:-target}" ;;
  *-debian)
    host=$(rustc -vV | sed -n 's/^host: //p')
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$sysroot/lib/rustlib/$host/bin/rust-lld
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-target}/debian
    PATH=/usr/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin exec /usr/bin/cargo "$@"
    ;;
  *) exec cargo "$@" ;;
esac
