#!/bin/bash
# The README's first search finds the steamer on Loch Lomond, with no resources installed.
set -euo pipefail
CLIR_HOME=$CLIR_HOME/empty ./clir search --collection samples/scotland.csv --top 3 洛蒙湖上的蒸汽船 | grep -i steamer
