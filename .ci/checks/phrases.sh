#!/bin/bash
# Aligned phrases on Spanish Tatoeba, and photos under each --phrases, against docs/figures/phrases.tsv.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

status=0
check() {
  floor=$(awk -F '\t' -v name="$1" '$1 == name { print $2 }' docs/figures/phrases.tsv)
  echo "$1: $2, floor $floor"
  awk "BEGIN { exit !($2 >= $floor) }" || status=1
}

check precision "$(benchmarks/run PhraseAlignment "$DATA" | awk '$1 == "precision" { print $2 }')"
for setting in multi all; do
  ./clir run --collection "$DATA/photos/docs.jsonl" --topics "$DATA/photos/topics.es.tsv" \
    --lang es --top 100 --phrases $setting >"$work/run"
  check "mrr-$setting" \
    "$(./clir eval "$DATA/photos/qrels.es.txt" "$work/run" | awk '$1 == "recip_rank" { print $3 }')"
done
exit $status
