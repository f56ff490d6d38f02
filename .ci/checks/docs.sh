#!/bin/bash
# Runs each page's sh blocks, in order, in a scratch folder, and compiles its java blocks.
set -euo pipefail
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

blocks() { awk -v fence="\`\`\`$1" -v before="${3:-}" -v after="${4:-}" '
  $0 == fence { inside = 1; printf before, ++n; next }
  inside && $0 == "```" { inside = 0; print after; next }
  inside' "$2"; }

imports=$(
  git ls-files 'clir-*/src/main/java/**/package-info.java' | grep -v -e /internal/ -e /cli/ |
    sed -E 's#.*/java/(.*)/package-info.java#import \1.*;#; s#/#.#g'
  printf 'import java.%s;\n' 'io.*' 'net.URI' 'nio.charset.*' 'nio.file.*' 'time.Duration' 'time.YearMonth' \
    util.{List,Map,Set,Optional,ArrayList}
)

mkdir "$scratch/java"
for page in README.md docs/*.md; do
  name=$(basename "$page" .md)
  echo "$page"
  mkdir "$scratch/$name"
  ln -s "$root/clir" "$root/samples" "$scratch/$name"
  # The build's own commands are the first steps of .ci/run.
  blocks sh "$page" | sed '/^mvn /d' >"$scratch/$name.sh"
  (cd "$scratch/$name" && bash -eo pipefail "../$name.sh" </dev/null >"../$name.out" 2>&1) ||
    { tail -n 20 "$scratch/$name.out"; exit 1; }
  {
    echo "$imports"
    echo "class Page_${name//-/_} {"
    blocks java "$page" 'void block%d() throws Exception {\n' '}'
    echo "}"
  } >"$scratch/java/Page_${name//-/_}.java"
done
javac -encoding UTF-8 -proc:none -d "$scratch/java" -cp 'clir-cli/target/lib/*' "$scratch"/java/*.java

# The README shows what its first command really prints.
shown=$(blocks text README.md | sed '/^$/,$d')
CLIR_HOME=$scratch/empty bash -c "$(blocks sh README.md | head -n 1 | sed 's/ *#.*//')" >"$scratch/first"
diff <(echo "$shown") <(head -n "$(echo "$shown" | wc -l)" "$scratch/first")
