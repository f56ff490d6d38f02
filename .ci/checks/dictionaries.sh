#!/bin/bash
# Translation quality, with the built-in dictionaries alone and with those installed, against the
# floors in docs/figures/dictionaries.tsv. Prints each row with today's figure at its end.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

measure() {
  local collection=$1 lang=$2 resources=$3 floor=$5 home=$CLIR_HOME mrr
  local run=$work/$collection-$lang-$resources.run
  [ "$resources" = installed ] || home=$work/empty
  CLIR_HOME=$home ./clir run --index "$work/$collection.idx" --lang "$lang" --top 100 \
    --topics "$DATA/$collection/topics.$lang.tsv" >"$run" || return 1
  mrr=$(./clir eval "$DATA/$collection/qrels.$lang.txt" "$run" | awk '$1 == "recip_rank" { print $3 }')
  printf '%s\t%s\t%s\tfloor %s\t%s\n' "$collection" "$lang" "$resources" "$floor" "$mrr"
  awk -v mrr="$mrr" -v floor="$floor" 'BEGIN { exit !(mrr + 0 >= floor) }' ||
    { echo "$collection $lang $resources is below its floor" >&2; return 1; }
}
export -f measure
export work

for collection in photos questions; do
  ./clir index --index "$work/$collection.idx" "$DATA/$collection/docs.jsonl"
done
grep -v '^#' docs/figures/dictionaries.tsv | tail -n +2 | xargs -P 2 -L 1 bash -c 'measure "$@"' _
