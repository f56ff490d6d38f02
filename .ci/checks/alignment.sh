#!/bin/bash
# Alignment error rates against docs/figures/alignment.tsv, and synthesis through the real Apertium.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if ! apertium -l 2>/dev/null | grep eng-spa >/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq apertium apertium-eng-spa >/dev/null
fi
mvn -B -ntp -q -pl clir-ibm1 -am test -Dtest.excluded=none -Dgroups=external

./clir ibm1 synthesize --collection samples/scotland.csv --lang es --mt apertium --output "$work/es.tsv"
./clir ibm1 train "$work/es.tsv" --lang es --both-directions --diagonal --min-count 3 --min-prob 0.02 --output "$work/es.table"
./clir search --collection samples/scotland.csv --lang es --translate table --table "$work/es.table" \
  --rank lm --top 3 "un tren cruzando un puente" | grep -i train

# Apertium exits with 0 when a stage of its pipeline is missing, and only its message tells.
mkdir "$work/modes"
# The first stage reads all its input, or the status could be that of a broken pipe.
echo 'sort | no-such-stage | cat' >"$work/modes/eng-spa.mode"
if APERTIUM_DATADIR=$work ./clir ibm1 synthesize --collection samples/scotland.csv --lang es \
  --output "$work/broken.tsv" 2>"$work/log"; then
  echo "a broken Apertium mode was accepted" >&2
  exit 1
fi
grep no-such-stage "$work/log"

# All gold links are sure ones, so the error rate is 1 - F1.
corpus=$DATA/alignment/europarl.es-en
grep -v '^#' docs/figures/alignment.tsv | tail -n +2 | while IFS=$'\t' read -r options measured ceiling; do
  # shellcheck disable=SC2086 # several options
  ./clir ibm1 align "$corpus.txt" $options >"$work/links" 2>"$work/log" </dev/null || { cat "$work/log" >&2; exit 1; }
  [ "$(wc -l <"$work/links")" -eq "$(wc -l <"$corpus.txt")" ]
  awk -v options="$options" -v measured="$measured" -v ceiling="$ceiling" '
    NR == FNR { for (i = 1; i <= NF; i++) gold[FNR, $i]; links += NF; judged = FNR; next }
    FNR <= judged { for (i = 1; i <= NF; i++) right += ((FNR, $i) in gold); links += NF }
    END {
      rate = 1 - 2 * right / links
      printf "error rate %.3f (recorded %s, at most %s): %s\n", rate, measured, ceiling, options
      exit rate > ceiling
    }' "$corpus.gold" "$work/links"
done
