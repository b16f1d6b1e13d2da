# What a forked copy of the shell does. Each fork is only pretended, so the shell goes on as the child, never to return.
# $1 says which kind of child is the last, and so comes to its end.
setopt no_bg_nice
zmodload zsh/system zsh/parameter
exec 6<&0 7>&1 8>&2
source ./words.zsh
typeset -A table=(one 1)
typeset -i last=$1
trap : USR2
# Nothing is left to read the pipes.
trap '' PIPE

descend() {
  local line left=$(( $1 - 1 ))
  exec </dev/null >/dev/null
  table[$1]=$sysparams[pid]
  (( left % 8 )) || rehearse_parameters
  if (( left == 0 )); then
    exec <&6 >&7 2>&8 6<&- 7>&- 8>&-
    return 0
  fi
  case $(( (left + last - 1) % 8 )) in
    0) ( ( trap : USR1; descend $left ); : ) ;;
    1) exec {line}< <(descend $left; :) ;;
    2) { descend $left } & ;;
    3) { cat </dev/null; descend $left } | cat ;;
    4) line=$(table[two]=2; : $sysparams[pid]; descend $left) ;;
    5) ( trap 'descend $left' EXIT; exit 0 ) ;;
    6) { ( descend $left ) 3>&1 >&2 2>&3 } | cat ;;
    7) : >(cat </dev/null | cat; descend $left) ;;
  esac
}

descend 18
