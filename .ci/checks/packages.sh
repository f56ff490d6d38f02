#!/bin/bash
# Real packages: one compressed with zstd, as Ubuntu's are, compiles to the same dictionary as Debian's,
# and two make a pivot dictionary.
set -euo pipefail
clir=$PWD/clir
cd "$(mktemp -d)"
trap 'rm -rf "$PWD"' EXIT

download() { apt-get download -qq "$1" || { apt-get update -qq && apt-get download -qq "$1"; }; }

download dict-freedict-spa-eng
deb=$(echo dict-freedict-spa-eng_*.deb)
dpkg-deb -R "$deb" tree
mkdir ubuntu
dpkg-deb -Zzstd -b tree "ubuntu/$deb"
CLIR_HOME=xz "$clir" resources install es --from "$deb"
CLIR_HOME=zstd "$clir" resources install es --from "ubuntu/$deb"
cmp {xz,zstd}/freedict-spa-eng/files-*/dictionary.bin

# A dictionary that is made from two packages finds the second beside the first.
download dict-freedict-pol-spa
download dict-freedict-pol-eng
CLIR_HOME=pivot "$clir" resources install es --from dict-freedict-pol-spa_*.deb
CLIR_HOME=pivot "$clir" dict lookup --lang es 'molino de viento' | grep 'windmill.*spa-via-pol'

# Without zstd's native library there is a remedy, and no stack trace.
if CLIR_HOME=none CLIR_JAVA_OPTS=-DZstdNativePath=$PWD/missing \
  "$clir" resources install es --from "ubuntu/$deb" 2>error; then
  echo "zstd's library was expected not to load" >&2
  exit 1
fi
grep "^clir: .*dpkg-deb -x" error
