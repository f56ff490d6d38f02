#!/bin/bash
# No figure in docs/figures/quality.tsv has dropped, and the pages show what the file records.
set -euo pipefail
benchmarks/run Quality "$DATA" check
benchmarks/run QueryCases "$DATA"

# The whole catalogue is indexed, and answers Chinese queries, in a 512 MB heap.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CLIR_JAVA_OPTS=-Xmx512m
./clir index --index "$work/index" "$DATA/catalogue/docs.jsonl.gz"
./clir run --index "$work/index" --topics "$DATA/catalogue/topics.names-zh.tsv" --lang zh >"$work/run"
test -s "$work/run"
