#!/bin/sh
# npm's install step: builds whatever the package does not already carry for this system.
set -e
[ -w . ] || exit 0

# For `npm install -g GIT-URL`, npm prepares a temporary clone with a second npm, which inherits -g. That one installs
# no dependencies, and leaves a link to the clone where the first is about to unpack the package.
link=$npm_config_global_prefix/lib/node_modules/tzsh
if [ -n "$_PACOTE_NO_PREPARE_" ] && [ -L "$link" ] && [ "$link" -ef . ]; then
  npm ci --global=false --location=project --prefix . --ignore-scripts --omit=dev --no-audit --no-fund
  rm "$link"
  mkdir "$link"
fi

exec npm run -s build
