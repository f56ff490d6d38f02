#!/bin/bash
# With the real model, no figure of docs/meaning.md has dropped, and the README's search by meaning works.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r "$CLIR_HOME" "$work/home"
export CLIR_HOME=$work/home # The other checks must find no model.
./clir resources install meaning

benchmarks/run Quality "$DATA" check meaning-photos meaning-visitors meaning-names meaning-questions

# A run that is killed leaves the words searchable, and the next embeds only the rest.
./clir index --index "$work/index" --meaning off "$DATA/photos/docs.jsonl"
./clir index --index "$work/index" &
embedding=$!
until compgen -G "$work/index/meaning/segments_[2-9]" >/dev/null; do
  kill -0 $embedding
  sleep 0.1
done
kill -9 $embedding
wait $embedding || true
./clir search --index "$work/index" --top 1 'a dog on a beach' >"$work/hits" 2>"$work/warnings"
grep -q 'not complete' "$work/warnings"
grep -qi dog "$work/hits"
./clir index --index "$work/index" 2>&1 | grep -E '^Embedded [1-6],?[0-9]{3} new values'

# Vectors take at most 10 KB a record, and nonsense finds nothing.
[ "$(du -sk "$work/index/meaning" | cut -f 1)" -le 19500 ]
printf '1\txqzjv wkpt\n2\tasdfgh qwerty zxcvb\n3\tㅁㄴㅇㄹ\n4\tблорпзг фывапр\n' >"$work/nonsense"
./clir run --index "$work/index" --topics "$work/nonsense" | diff /dev/null -

# The README shows what its search by meaning prints. Scores vary a little with the processor.
query=$(sed -n "s/^.\/clir search --collection samples\/scotland.csv --top 1 '\(.*\)'$/\1/p" README.md)
./clir search --collection samples/scotland.csv --top 1 "$query" | head -n 1 >"$work/first"
test -s "$work/first"
grep -qxFf "$work/first" README.md
