# A portable script, such as a generated installer, for a shell that emulates sh.
NULLCMD=:
alias -g 'PLAIN'='plain'
case `(set -o) 2>/dev/null` in *posix*) set +o posixargzero ;; *) : ;; esac
newline='
'
IFS=" ""	$newline"
LC_ALL=C LANGUAGE=C
export LC_ALL LANGUAGE
(unset CDPATH) >/dev/null 2>&1 && unset CDPATH
trap 'status=$?; rm -f trial.*; exit $status' 0
for signal in 1 2 13 15; do trap 'exit 1' $signal; done
exec 5>trial.log 6>&1 7<&0

note() {
  printf '%s\n' "$0:${line-$LINENO}: $*" >&5
  return 0
}

attempt() {
  { { command="$1"
case "(($command" in
  *\"* | *\`* | *\\*) shown=\$command ;;
  *) shown=$command ;;
esac
eval "note \"$shown\""; } >&5
  (eval "$command") 2>trial.err
  result=$?
  if test -s trial.err; then cat trial.err >&5; fi
  test $result = 0; } && { test -z "$2" || test ! -s trial.err; }
}

step() {
  saved=$IFS; IFS=:
  for folder in $PATH$PATH_SEPARATOR/absent
  do
    IFS=$saved
    test -z "$folder" && folder=.
    case $folder in '') folder=./ ;; */) ;; *) folder=$folder/ ;; esac
    test -f "$folder"cat && test -x "$folder"cat && break
  done
  set x $folder "$@"; shift
  for option
  do
    case $option in --*=?*) value=${option#*=} ;; -[a-z] | --[a-z]*) value=yes ;; esac
  done
  name=`printf '%s\n' "have_$1" | sed 's/[^a-z]/_/g'`
  eval "$name=\${$name-no} count=\$(( ${count:-0} + 1 ))"
  if eval test \${$name+y}; then :
  else note "unset $name"; fi
  cat trial.log - <<_END >trial.c
/* $name `echo "$value"` \$1 */
_END
  cat >>trial.c <<\_END
$name
_END
  attempt 'cat trial.c >&5' strict; attempt 'cat absent' || note failed
  if (eval "absent-program") >/dev/null 2>&1 || { ./absent; } 2>&5; then :; fi
  listed=`(set) 2>&1 | sed -n '/^have/p'`
  (
    for each in $name; do eval value=\$$each; done
    (echo "$value"; set +e) | sort
  ) | sed 1q >trial.out
  case $listed in *"$newline"*) ;; esac
  ls trial.* absent.* ~/absent >/dev/null 2>&1 </dev/null
  [ "$#" -gt 0 ] && [ x"$1" != x ] && expr "X$1" : 'X\(.*\)' >/dev/null
}

for pass in 1 2 3 4; do step --name=$pass -v "two words"; done
exec 5>&- 6>&- 7<&-
exit 0
