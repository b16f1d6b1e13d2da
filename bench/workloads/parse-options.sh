# Portable functions, getopts, case and shift.
parse() {
  OPTIND=1 verbose=0 output=
  while getopts vo: option; do
    case $option in
      v) verbose=$((verbose + 1)) ;;
      o) output=${OPTARG%.*} ;;
    esac
  done
  shift $((OPTIND - 1))
  for file in "$@"; do
    case ${file##*/} in *.c | *.h) sources=$((sources + 1)) ;; esac
  done
}
sources=0 round=0
while [ $round -lt 12000 ]; do
  parse -v -v -o out$round.o src/main.c README "my header.h"
  round=$((round + 1))
done
echo $verbose $output $sources
