#!/bin/bash
# Name matching, alone and in search, stays within the bounds of docs/figures/names.tsv.
# Rows marked "full" come from runs too slow for here; leave out --quick to measure them.
set -euo pipefail
{
  benchmarks/run NamesBenchmark "$DATA" --quick
  benchmarks/run PapersNames "$DATA"
} | awk -F'\t' '
  NR == FNR {
    if (FNR > 1 && $5 == "quick") { min[$1] = $3; max[$1] = $4; expected++ }
    next
  }
  $1 in min {
    print; expected--; value[$1] = $2
    if ((min[$1] != "-" && $2 < min[$1] + 0) || (max[$1] != "-" && $2 > max[$1] + 0)) {
      print "out of bounds: " $1; bad = 1
    }
  }
  END {
    if (value["zh.phoneme.3599.top6"] <= value["zh.phoneme-manual.3599.top6"]) {
      print "the learned phoneme scores do not beat the manual ones"; bad = 1
    }
    if (expected) print expected " figures were not measured"
    exit bad || expected
  }
' docs/figures/names.tsv -
