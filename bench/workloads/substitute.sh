# Portable command substitution and eval, as older scripts use them.
quote() { printf "'%s'" "$1"; }
round=0
while [ $round -lt 1000 ]; do
  eval "value_$round=$(quote "item $round")"
  eval "last=\$value_$round"
  (cd / && test -n "$last") && length=$(echo ${#last})
  round=$((round + 1))
done
echo "$last" $length
