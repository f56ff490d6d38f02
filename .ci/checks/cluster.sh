#!/bin/bash
# Two real OpenSearch nodes on loopback: the embedded index's hits and quality, TLS, a killed node.
# Arguments go to Maven: -Dcluster.full=true measures every topic in docs/figures/cluster.tsv.
set -euo pipefail
mvn -B -ntp -q -pl clir-opensearch -am test -Dtest.excluded=none \
  -Dtest='dev.clir.opensearch.ClusterTest' -Dclir.home="$CLIR_HOME" "$@"
