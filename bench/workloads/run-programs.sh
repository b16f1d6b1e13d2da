# Portable pipelines, here-documents and redirections around real programs.
round=0
while [ $round -lt 120 ]; do
  name=$(echo "file $round" | sed 's/ /-/')
  cat >"$name" <<END
round $round
END
  grep -c round "$name" 2>/dev/null | tr 1 y >>log
  round=$((round + 1))
done
wc -l <log
