#!/bin/sh
# sanitize.sh [TEST-FILE...]: runs the tests of the native code with it compiled under AddressSanitizer and UBSan.
# Build first. It fails on any report of theirs, and on any failed test.
set -e
. "$(dirname "$0")/copy-checkout.sh"

reports=$scratch/reports
mkdir -m 1777 "$reports"
# The shell leaves by _exit, so there is no moment at which to look for leaks.
cat >"$scratch/variables.h" <<END
#define TZSH_SANITIZER_VARIABLES "LD_PRELOAD=$(g++ -print-file-name=libasan.so)", \\
  "ASAN_OPTIONS=detect_leaks=0:allocator_may_return_null=1:log_path=$reports/address", \\
  "UBSAN_OPTIONS=print_stacktrace=1:log_path=$reports/undefined"
END
sanitizers=-fsanitize=address,undefined
prefix=$(dirname "$(dirname "$(realpath build/node)")")
[ ! -e "$prefix/include/node/common.gypi" ] || export npm_config_nodedir="$prefix"
CXXFLAGS="$sanitizers -O0 -include $scratch/variables.h" LDFLAGS=$sanitizers \
  node_modules/.bin/node-gyp --loglevel=error configure build --jobs="${JOBS:-max}" >/dev/null
cp build/Release/launcher bin/tzsh
# This library replaces the memory calls, which AddressSanitizer must have to itself.
rm build/Release/preload.so
bin/tzsh -fc 'grep -q libasan /proc/$$/maps && ldd build/Release/core.node | grep -q libubsan'

if [ $# = 0 ]; then
  set -- test/core/sys test/core/exec test/reliability/faults.test.js test/modules/rlimits test/modules/tcp
  for name in $(ls native); do [ ! -d "test/modules/$name" ] || set -- "$@" "test/modules/$name"; done
fi
# AddressSanitizer reserves terabytes of addresses, so it cannot run under a limit on memory. It must also be the
# only library that is preloaded, so the tests that need another are left out.
status=0
npx ava --match='!*memory*' --match='!*preload*' --match='!*while Node starts*' --match='!*between vfork and exec*' \
  --match='!*history file is closed*' --match='!*thread for the optimiser*' "$@" || status=1
for report in "$reports"/*; do
  [ ! -e "$report" ] || { cat "$report" && status=1; }
done
echo "$(ls "$reports" | wc -l) reports"
exit $status
