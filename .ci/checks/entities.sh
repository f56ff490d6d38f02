#!/bin/bash
# The default recogniser keeps the floors of docs/figures/entities.tsv, and no GPL jar ships.
set -euo pipefail
benchmarks/run EntitiesBenchmark "$DATA" default | awk -F'\t' '
  NR == FNR { if ($1 == "default") { floor[$2] = $4; expected++ }; next }
  { print; expected-- }
  !($2 in floor) || $3 < floor[$2] { print "below its floor: " $2; bad = 1 }
  END { exit bad || expected }
' docs/figures/entities.tsv -

echo 'antes de 1900' | ./clir ner --lang es | grep -F '"value":"../1899-12"'
if compgen -G 'clir-cli/target/lib/stanford-*'; then
  echo "CoreNLP is among the command's libraries" >&2
  exit 1
fi
