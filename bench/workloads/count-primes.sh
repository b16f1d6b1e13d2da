# Portable arithmetic and tests: trial division.
count=0 n=2
while [ $n -lt 12000 ]; do
  d=2 prime=1
  while [ $((d * d)) -le $n ]; do
    if [ $((n % d)) -eq 0 ]; then prime=0; break; fi
    d=$((d + 1))
  done
  count=$((count + prime)) n=$((n + 1))
done
echo $count
