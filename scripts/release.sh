#!/usr/bin/env bash
# Packs the site, the library as one file, and the command line with its Z3. `make release` builds them first.
set -euo pipefail
cd "$(dirname "$0")/.."
name=tracewright-$(target/release/tracewright --version | cut -d' ' -f2)-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m)
folder=target/package/$name

rm -rf "$folder"
mkdir -p "$folder"
cp -R dist "$folder/site"
cp -R target/release/tracewright README.md LICENSE docs exercises examples "$folder"
if [ "$(uname -s)" = Darwin ]; then
  cp "$Z3_LIBRARY_PATH_OVERRIDE/libz3.dylib" "$folder"
  install_name_tool -change "$Z3_LIBRARY_PATH_OVERRIDE/libz3.dylib" @rpath/libz3.dylib "$folder/tracewright"
  codesign --force --sign - "$folder/tracewright"
else
  cp -L "$(ldd target/release/tracewright | awk '/libz3/ { print $3 }')" "$folder"
fi
"$folder/tracewright" export exercises --format html --title "Tracewright library" -o "$folder/library.html"
tar -czf "$folder.tar.gz" -C target/package "$name"
echo "$folder.tar.gz"
