#!/bin/bash
# The zip runs wherever it is unpacked, and a separate project builds on each module alone.
set -euo pipefail
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mvn -B -ntp -q -Dmaven.test.skip=true install
for module in clir-*/; do
  ls "$module"target/*-sources.jar "$module"target/*-javadoc.jar >/dev/null
done

mkdir "$work/my pictures"
(cd "$work/my pictures" && jar xf "$root"/dist/target/clir-*.zip)
home=$(echo "$work/my pictures"/clir-*)
test -s "$home/clir.cmd"
grep -q -e --translate "$home/clir-completion.bash"
if ls "$home/lib" | grep -i stanford; then
  echo "the zip holds a GPL library" >&2
  exit 1
fi
for jdk in "${JAVA_HOME:-}" /usr/lib/jvm/*-25-*; do
  if [ -z "$jdk" ] || [ -d "$jdk" ]; then
    (cd / && LC_ALL=C JAVA_HOME=$jdk CLIR_HOME=$work/empty \
      sh "$home/clir" search --collection "$home/samples/scotland.csv" 洛蒙湖上的蒸汽船) >"$work/hits" 2>"$work/noise"
    head -n 1 "$work/hits" | grep Lomond
    sed '/preparing for quick starts/d' "$work/noise" | diff /dev/null -
  fi
done

cp -r examples "$work/examples"
for example in examples/*/; do
  example=$(basename "$example")
  [ "$example" != target ] || continue
  echo "example: $example"
  mvn -B -ntp -q -f "$work/examples" -Dexample="$example" compile exec:exec >"$work/output"
  sed 's/\x1b\[0m//g' "$work/output" | diff "examples/$example/expected.txt" -
done
