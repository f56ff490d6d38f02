#!/bin/bash
# What the last release offered is still there: its Java API, its command line and its HTTP API.
# The release is built from git history, unless CLIR_RELEASE names a checkout of it that is built.
set -euo pipefail
released=8fd33b4
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# These packages are for clir's own modules.
not_api='*.internal;*.support;dev.clir.core.format;dev.clir.retrieval.backend;dev.clir.retrieval.json'
# The release documents snapshot() as "Not an API", and its return type was internal.
for index in retrieval.SearchIndex retrieval.CaptionIndex opensearch.OpenSearchIndex; do
  not_api+=";dev.clir.$index#snapshot()"
done

old=${CLIR_RELEASE:-$work/release}
if [ -z "${CLIR_RELEASE:-}" ]; then
  git cat-file -e "$released^{commit}" ||
    { echo "the release's commit is missing; run 'git fetch --unshallow'" >&2; exit 1; }
  mkdir "$old"
  git archive "$released" | tar -x -C "$old"
  # Not 'install', which would replace this checkout's artifacts in the local repository.
  (cd "$old" && mvn -B -ntp -q -Dmaven.test.skip=true -pl clir-cli -am package)
fi
./clir --version >/dev/null # Builds this checkout, if it has changed.

mvn -B -ntp -q -f .ci/release/pom.xml dependency:build-classpath -Dmdep.outputFile="$work/tools"
mvn -B -ntp -q -pl clir-cli -am dependency:tree -Dincludes=dev.clir \
  -DoutputFile="$work/"'${project.artifactId}.tree'
tool() { java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$(cat "$work/tools")" "$@"; }

jar_of() { ls -t "$1"/target/clir*.jar | grep -v -m 1 -e -sources.jar -e -javadoc.jar; }
libraries_of() { printf '%s:' "$1"/clir-cli/target/lib/*.jar; }

# Prints the jars that a project compiles against if it depends on this artifact alone.
jars_brought_by() {
  jar_of "$1"
  sed -nE 's/.*dev\.clir:([^:]+):.*:compile$/\1/p' "$work/$1.tree" |
    while read -r dependency; do jar_of "$dependency"; done
}

status=0
for module in "$old"/clir-*/; do
  artifact=$(basename "$module")
  echo "Java API: $artifact"
  # Not --only-incompatible, which drops the changes that break only source code.
  tool japicmp.JApiCmp --old "$(jar_of "$module")" --old-classpath "$(libraries_of "$old")" \
    --new "$(jars_brought_by "$artifact" | paste -s -d ';')" --new-classpath "$(libraries_of .)" \
    -a protected --exclude "$not_api" --only-modified \
    --error-on-binary-incompatibility --error-on-source-incompatibility >"$work/report" 2>&1 ||
    { cat "$work/report"; status=1; }
done

tool .ci/release/CommandLineCheck.java "$old/clir-cli/target/clir.jar" clir-cli/target/clir.jar || status=1
tool .ci/release/HttpApiCheck.java "$old/clir-web/target/classes/dev/clir/web/openapi.yaml" ./clir "$work" ||
  status=1
exit $status
