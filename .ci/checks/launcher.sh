#!/bin/bash
# The launcher uses class data sharing from any folder, and a corrupt archive changes no output.
set -euo pipefail
root=$PWD
cd "$(mktemp -d)"
trap 'rm -rf "$PWD"' EXIT
search() { "$root/clir" search --index index --format tsv 洛蒙湖上的蒸汽船 2>&1; }

"$root/clir" index --index index "$root/samples/scotland.csv"
expected=$(CLIR_SHARE=off search)
[ -n "$expected" ]
[ "$(CLIR_JAVA_OPTS=-Xlog:class+load:file=loaded search)" = "$expected" ]
grep 'dev.clir.retrieval.Searcher source: shared objects file' loaded

[ "$(LC_ALL= LANG=xx_YY.UTF-8 search | tail -n 1)" = "$(echo "$expected" | tail -n 1)" ]

echo rubbish >rubbish.jsa
[ "$(CLIR_JAVA_OPTS=-XX:SharedArchiveFile=rubbish.jsa search)" = "$expected" ]
