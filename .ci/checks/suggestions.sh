#!/bin/bash
# On the photos, the simulated user stays above the floors of docs/figures/suggestions.tsv, and
# finds more with the covering strategy than with the paper's strategy 2.
set -euo pipefail
benchmarks/run SimulatedUser "$DATA" 3 2004 photos | awk -F'\t' '
  FNR == 1 { next }
  NR == FNR { floor[$1 " " $2] = $7; next }
  { print; found[$2] = $6 }
  $6 < floor[$1 " " $2] { print "below the floor: " $2; bad = 1 }
  END { exit bad || found["coverage"] <= found["2"] }
' docs/figures/suggestions.tsv -
