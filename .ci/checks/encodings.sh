#!/bin/bash
# Encoding detection stays within the bounds of docs/figures/encodings.tsv.
set -euo pipefail
benchmarks/run EncodingBenchmark "$DATA" | awk -F'\t' '
  FNR == 1 { next }
  { key = $1 " " $2 " " $3 " " $4 }
  NR == FNR { right[key] = $8; misread[key] = $9; expected++; next }
  { print; expected-- }
  !(key in right) || $5 < right[key] || $7 > misread[key] { print "out of bounds: " key; bad = 1 }
  END { exit bad || expected }
' docs/figures/encodings.tsv -
