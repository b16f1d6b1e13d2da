# An algorithm on arrays: merge sort by recursion, and then a binary search.
merge_sort() {
  (( $# > 1 )) || { reply=($@); return }
  local -a left right
  local -i i=1 j=1
  merge_sort $@[1,$#/2]; left=($reply)
  merge_sort $@[$#/2+1,-1]; right=($reply)
  reply=()
  while (( i <= $#left && j <= $#right )); do
    if (( left[i] <= right[j] )); then reply+=($left[i++]); else reply+=($right[j++]); fi
  done
  reply+=($left[i,-1] $right[j,-1])
}
for n in {1..3000}; do numbers+=($(( n * 7919 % 10007 ))); done
merge_sort $numbers
integer found low high middle
for n in {1..3000}; do
  for (( low = 1, high = $#reply; low < high; )); do
    (( middle = (low + high) / 2, reply[middle] < n ? (low = middle + 1) : (high = middle) ))
  done
  [[ $reply[low] == $n ]] && (( found++ ))
done
print $reply[1] $reply[-1] $found
