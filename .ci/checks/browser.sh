#!/bin/bash
# Uses the search page in real Chromium.
set -euo pipefail
if ! command -v chromium >/dev/null || ! command -v chromedriver >/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    chromium chromium-driver >/dev/null
fi
mvn -B -ntp -q -pl clir-web -am test -Dtest.excluded=none -Dgroups=external -Dtest=BrowserTest
