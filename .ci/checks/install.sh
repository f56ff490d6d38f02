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

# Search by meaning may add 40 MB to what the zip had without it, at commit fca480e.
size=$(wc -c <"$(echo dist/target/clir-*.zip)")
echo "the zip has $size bytes"
[ "$size" -le $((80730185 + 40000000)) ] || { echo "the zip is too large" >&2; exit 1; }

java clir-embed/src/fixtures/java/dev/clir/embed/fixtures/TinyModel.java "$work/model" 'ship boat' dog
unpacked() { CLIR_HOME=$work/meaning sh "$home/clir" "$@"; }
unpacked resources install meaning --model "$work/model"
for jdk in "${JAVA_HOME:-}" /usr/lib/jvm/*-25-*; do
  if [ -z "$jdk" ] || [ -d "$jdk" ]; then
    printf 'ship\nboat\ndog\n' | JAVA_HOME=$jdk unpacked embed 2>"$work/noise" | uniq | wc -l | grep -x 2
    diff /dev/null "$work/noise"
  fi
done

# On a platform for which there are no native libraries there is a remedy, and no stack trace.
if echo ship | CLIR_JAVA_OPTS=-Dos.arch=riscv64 unpacked embed 2>"$work/error"; then
  echo "ONNX Runtime was expected not to load" >&2
  exit 1
fi
[ "$(wc -l <"$work/error")" -eq 1 ]
grep '^clir: .*native libraries.*riscv64' "$work/error"

cp -r examples "$work/examples"
for example in examples/*/; do
  example=$(basename "$example")
  [ "$example" != target ] || continue
  echo "example: $example"
  mvn -B -ntp -q -f "$work/examples" -Dexample="$example" compile exec:exec >"$work/output"
  sed 's/\x1b\[0m//g' "$work/output" | diff "examples/$example/expected.txt" -
done
