#!/bin/sh
# check-install.sh [tarball] [no-compiler] [git]: installs the shell under scratch prefixes, as a user would, and loads
# every module. `git` installs the last commit, and compiles it. It needs the npm registry.
set -e
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# A PATH with no compiler and no zsh.
mkdir plain
for tool in node npm sh env rm mkdir; do ln -s "$(command -v $tool)" plain/; done
install_plainly() { PATH=$scratch/plain npm install -g --no-audit --no-fund --loglevel=error --prefix "$@"; }

pack() { [ -e tzsh.tgz ] || mv "$(npm pack --silent "$checkout")" tzsh.tgz; }

loads_every_module() {
  test -e "$1/lib/node_modules/tzsh/man/tzsh.1"
  test -e "$1/lib/node_modules/tzsh/build/image" || [ "$(uname -m)" != x86_64 ]
  names=$(cd "$checkout/modules" && node -p 'process.argv.slice(1).map((file) => require(`./${file}`).tzsh.name).join(" ")' */package.json)
  # shellcheck disable=SC2086
  env -i HOME="$scratch" PATH="$scratch/plain" TERM=xterm "$1/bin/tzsh" -fc \
    'for name; do (zmodload $name) || exit; done; print "$# modules load"' tzsh $names
}

tarball() {
  pack
  install_plainly "$scratch/packed" ./tzsh.tgz
  loads_every_module "$scratch/packed"
}

# A tarball from another system: its binaries do not load.
no_compiler() {
  pack
  tar -xf tzsh.tgz
  echo foreign >package/build/Release/core.node
  tar -czf foreign.tgz package
  if install_plainly "$scratch/foreign" ./foreign.tgz >log 2>&1; then exit 1; fi
  grep 'needs g++, make, python3: try' log
}

git_url() {
  # Including a header that the user may lack is an error.
  mkdir -p poisoned/sys
  for header in pcre2.h gdbm.h sys/capability.h curses.h; do echo '#error not installed' >poisoned/$header; done
  git clone -q "$checkout" repository
  CPATH=$scratch/poisoned npm install -g --no-audit --no-fund --loglevel=error --prefix "$scratch/cloned" "git+file://$scratch/repository"
  rm -rf repository
  loads_every_module "$scratch/cloned"
}

[ $# -gt 0 ] || set -- tarball no-compiler git
for trial; do
  case $trial in
    tarball) tarball ;;
    no-compiler) no_compiler ;;
    git) git_url ;;
    *) echo "no such trial: $trial" >&2 && exit 2 ;;
  esac
  echo "ok: $trial"
done
