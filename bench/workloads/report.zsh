# Walking a tree, testing its files and formatting a table.
mkdir -p {src,test,docs}/part{1..20}
for folder in */*; do for name in {a..j}.{c,txt}; do print $name >$folder/$name; done; done
repeat 8; do
  for file in **/*; do
    if [[ -d $file ]]; then kind=folder; elif [[ -s $file && $file:e == c ]]; then kind=source; else kind=other; fi
    printf '%-8s %30s %s\n' $kind $file:h ${file:t:r:u}
  done >table
done
print ${#${(f)"$(<table)"}}
