#!/bin/bash
# F1 of our Chinese engines on the dev files, in a 256 MB heap, against docs/figures/segmentation.tsv.
set -euo pipefail
export CLIR_JAVA_OPTS=-Xmx256m

# Reads the gold line and ours in turn, and prints F1 over the words' spans.
f1() {
  LC_ALL=C awk 'NR % 2 { split("", gold) }
    { at = 0; words += NF
      for (i = 1; i <= NF; i++) {
        span = at " " length($i); at += length($i)
        if (NR % 2) gold[span]; else right += span in gold
      } }
    END { printf "%.3f", 2 * right / words }'
}

status=0
while IFS=$'\t' read -r engine floor _; do
  for script in hans hant; do
    gold=$DATA/chinese/$script.dev.words
    found=$(tr -d ' ' <"$gold" | ./clir segment --engine "$engine" | paste -d '\n' "$gold" - | f1)
    echo "$engine $script: F1 $found, floor $floor"
    awk "BEGIN { exit !($found >= $floor) }" || status=1
  done
done < <(awk -F '\t' '$2 ~ /^0\./' docs/figures/segmentation.tsv)
exit $status
