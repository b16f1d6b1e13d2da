# Reading a text, splitting it into words, and ranking them.
syllables=(ka lo mi ne su ta ri vo)
for n in {1..6000}; do
  line=
  for k in 1 3 7 11 13; do line+="$syllables[n*k%8+1]${(C)syllables[n/k%8+1]}, "; done
  print -r -- $line
done >text
typeset -A seen
while read -r line; do
  for word in ${(L)=line//[[:punct:]]/}; do (( seen[$word]++ )); done
done <text
for word count in ${(kv)seen}; do ranking+=("$count $word"); done
print -l ${${(On)ranking}[1,3]}
