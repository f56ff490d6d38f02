#!/bin/bash
# The precision of phrases aligned on Spanish Tatoeba, against docs/figures/phrases.tsv.
set -euo pipefail
floor=$(awk -F '\t' '$1 == "precision" { print $2 }' docs/figures/phrases.tsv)
found=$(benchmarks/run PhraseAlignment "$DATA" | awk '$1 == "precision" { print $2 }')
echo "precision: $found, floor $floor"
awk "BEGIN { exit !($found >= $floor) }"
