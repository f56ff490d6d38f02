#!/bin/bash
# Two real OpenSearch nodes on loopback, of version 2 and then 3: the embedded index's hits, aliases,
# TLS, a killed node. Quality is measured on version 2, which is then started with the k-NN plugin.
# Arguments go to Maven: -Dcluster.full=true measures every topic in docs/figures/cluster.tsv.
set -euo pipefail

check() {
  mvn -B -ntp -q -pl clir-opensearch -am test -Dtest.excluded=none -Dclir.home="$CLIR_HOME" "$@"
}

# Prints the home of an installed Java that can run OpenSearch 3, which needs 21 or later.
newer_java() {
  local home
  for home in "${JAVA_HOME:-}" /usr/lib/jvm/*; do
    if [ -x "$home/bin/java" ] && grep -qsE '^JAVA_VERSION="(2[1-9]|[3-9][0-9])' "$home/release"; then
      echo "$home"
      return
    fi
  done
  return 1
}

if ! java=$(newer_java); then
  apt-get update -qq
  if DEBIAN_FRONTEND=noninteractive apt-get install -y -qq openjdk-21-jre-headless >/dev/null; then
    java=$(newer_java)
  else # Debian 12 has only 17.
    prefix=$(mktemp -d)
    trap 'rm -rf "$prefix"' EXIT
    chmod a+rx "$prefix" # Under root, the nodes run as nobody.
    micromamba create -q -y -p "$prefix/env" -c conda-forge openjdk=21
    java=$prefix/env/lib/jvm
  fi
fi

check -Dtest='dev.clir.opensearch.ClusterTest,dev.clir.opensearch.KnnClusterTest' "$@"
DATA= check -Dtest='dev.clir.opensearch.ClusterTest' \
  -Dcluster.version=3.3.2 -Dcluster.java="$java" "$@"
