#!/bin/bash
# Real models give sentence-transformers' token ids and vectors, and the default one installs from
# the hub. Python's packages and models are kept in the user's cache folder for the next run.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CLIR_HOME=$work/home # The other checks must find no model.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/clir-ci
venv=$cache/venv
if ! cmp -s .ci/encoder/requirements.txt "$venv/requirements.txt"; then
  if ! python3 -c 'import ensurepip' 2>/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq python3-venv >/dev/null
  fi
  python3 -m venv "$venv"
  "$venv/bin/pip" install -q --no-compile -r .ci/encoder/requirements.txt
  cp .ci/encoder/requirements.txt "$venv"
fi

python=(.ci/encoder benchmarks/src/main/python)
settings=.ci/encoder/pyproject.toml
"$venv/bin/ruff" check --no-cache --config $settings "${python[@]}"
"$venv/bin/ruff" format --no-cache --config $settings --diff "${python[@]}"
"$venv/bin/mypy" --cache-dir "$cache/mypy" --config-file $settings "${python[@]}"

export HF_HOME=$cache/huggingface HF_HUB_DISABLE_TELEMETRY=1 HF_HUB_DISABLE_PROGRESS_BARS=1
"$venv/bin/python" .ci/encoder/reference.py "$DATA" "$work/reference.json"
mvn -B -ntp -q -pl clir-embed -am test -Dtest.excluded=none -Dgroups=external \
  -Dclir.reference="$work/reference.json"

# As a user would, with nothing in the hub's cache. The download must not be left behind.
HF_HUB_CACHE=$work/empty ./clir resources install meaning
[ "$(du -sm "$CLIR_HOME" | cut -f 1)" -lt 150 ]
printf '湖上的蒸汽船\n\n' | ./clir embed | awk -F , '{ print NF }' | diff <(printf '384\n384\n') -
java -cp 'clir-cli/target/lib/*' examples/embed/Example.java | diff examples/embed/installed.txt -
