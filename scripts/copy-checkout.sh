# Sourced by scripts that build the shell another way: moves to a copy of the checkout, which is removed at the end.
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Some tests run as another user.
chmod 755 "$scratch"
mkdir "$scratch/tzsh"
tar -C "$checkout" -c --exclude=./.git --exclude=./node_modules . | tar -C "$scratch/tzsh" -x
ln -s "$(realpath "$checkout/node_modules")" "$scratch/tzsh/node_modules"
cd "$scratch/tzsh" || exit
