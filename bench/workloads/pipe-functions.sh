# Portable functions in pipelines, at the head, in the middle and at the end.
only() { grep "$@"; }
entries() {
  echo "kept $1"
  echo "dropped $1"
  expr "$1" + 1
}
number() {
  count=0
  while read -r line; do
    count=$((count + 1))
    echo "$count $line"
  done
}
round=0
while [ $round -lt 100 ]; do
  entries $round | sort | tail -n 1
  seq 3 | number | tail -n 1
  kept=$(printf 'kept\ndropped\n' | only kept | tr k K)
  echo "$kept"
  round=$((round + 1))
done
