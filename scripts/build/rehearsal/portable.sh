# A portable script, for a shell that emulates sh. It packs some notes, and keeps a log of that.
alias -g 'PLAIN'='plain'
LC_ALL=C
export LC_ALL
if (unset ABSENT) >/dev/null 2>&1; then unset ABSENT; fi
trap 'ending=$?; rm -f trial.*; exit $ending' 0
for number in 1 15; do trap 'exit 1' $number; done
exec 5>trial.log 6>&1 7<&0

log() {
  printf '%s\n' "${prefix-$0} $LINENO: $*" >&5
  return 0
}

# Runs its text apart, and fails if that fails or complains.
quietly() {
  { eval "log \"running \$1\""; } >&5
  (eval "$1") 2>trial.errors || { cat trial.errors >&5; return 1; }
  test ! -s trial.errors
}

# Sets $found to the first folder of the path that has the program $1.
locate() {
  program=$1 blanks=$IFS IFS=:
  set -- $PATH${MORE_PATH}:/absent
  IFS=$blanks
  for found
  do
    if test -x "${found:-.}"/$program && [ ! -d "$found/$program" ]; then return; fi
  done
}

pack() {
  while [ "$#" -gt 0 ]; do
    case "$1" in
      --title=?*) title=${1#*=} ;;
      -[a-z] | *\\* | *\'*) ;;
      *) text=$1 ;;
    esac
    shift
  done
  slot=`echo "note $title" | sed 's/ /_/'`
  eval "$slot=\${$slot-new} packed=\$(( ${packed:-0} + 1 ))"
  cat trial.log - <<END >trial.notes
$slot: `printf '%s\n' "$text"` \$1
END
  cat >>trial.notes <<\END
$slot
END
  quietly 'cat trial.notes >&5' && quietly 'cat absent' || log failed
  if (eval absent-program) >/dev/null 2>&1 || { ./absent; } 2>&5; then :
  else log 'no such program'; fi
  notes=`(set) | sed -n '/^note_/p'` settings=`(set -o) 2>&1`
  (
    for each in $slot; do eval text=\$$each; done
    (echo "$text"; set +e) | sort
  ) | sed 1q >trial.index
  ls trial.* absent.* ~/absent >/dev/null 2>&1 </dev/null
  [ -n "$notes" ] && expr "$slot" : 'note_\(.*\)' >/dev/null
}

for round in 1 2 3 4; do locate cat; pack --title=$round -v "two words"; done
slot=trial.index
{ set; export -p; set -o; set +e; } >$slot 2>"$slot"
: ${absent-$slot} ${absent:-"a $slot"} ${absent-`echo a`} >trial.$round
set x $slot$round; shift; for each; do : $1 $2; done
exec 5>&- 6>&- 7<&-
exit 0
