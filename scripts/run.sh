#!/bin/sh
# run.sh NAME [ARGUMENT...]: runs the development script scripts/NAME.ts, which Node 20 cannot read by itself.
set -e
name=$1
shift
esbuild "scripts/$name.ts" --bundle --platform=node --packages=external --log-level=warning --outfile="dist/$name.cjs"
exec node "dist/$name.cjs" "$@"
