#!/bin/sh
# npm's install step: builds whatever the package does not already carry for this system.
set -e
[ -w . ] || exit 0

# For `npm install -g GIT-URL`, npm prepares a temporary clone with a second npm, which inherits -g. That one puts a
# link to the clone where the first is unpacking the package, and leaves both of them without dependencies.
link=$npm_config_global_prefix/lib/node_modules/tzsh
if [ -n "$_PACOTE_NO_PREPARE_" ] && [ -L "$link" ] && [ "$link" -ef . ]; then
  rm "$link"
  mkdir "$link"
fi
if ! command -v esbuild >/dev/null || ! node -e "require.resolve('node-addon-api')" 2>/dev/null; then
  npm install --global=false --location=project --prefix . --ignore-scripts --omit=dev --no-save --no-audit --no-fund
fi

exec npm run -s build
