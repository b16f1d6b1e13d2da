# The top level of a start-up file, in the many ways that people write one.
[[ -n "$REHEARSAL_HOME" ]] || export REHEARSAL_HOME="${${(%):-%x}:a:h}"
: ${REHEARSAL_CACHE:="${XDG_CACHE_HOME:-$HOME/.cache}/rehearsal"}
typeset -gU path fpath
typeset -gaT REHEARSAL_PATH rehearsal_path=(a b)
typeset -F SECONDS=0; : $(( SECONDS * 2 )); typeset -i SECONDS
typeset -gA rehearsal_table
rehearsal_table=(
  'one' '_first'   # a comment in an array
  "two" "_second"
  three _third
)
alias -- ll='ls -l' quiet='builtin true' again='quiet ' -='cd -'
alias -g NOWHERE='>/dev/null 2>&1'
again quiet NOWHERE

function rehearse_keyword() {
  local -r folder="$(builtin pwd)" count=$(( ${#1} + $(print 1) ))
  if [[ "$1" == (yes|no) &&
        ! -d "${folder}/.git" ]] || (( count > 3 )); then
    quiet "$@" \
      'continued line' $'and\tmore'
  elif test -z "${2:-}"
  then
    return 0
  fi
  case "$(echo "$1" | cat)" in
    (a|b) ll "$folder" |& cat ;;
    "quoted"*) select word in a b; do break; done ;;
    *) cat <<-END >&2
	text `echo $1` ${2}
	END
  esac
  for ((;;)) { break }
  foreach word (a b) :; end
  while [ $# -gt 0 ]; do shift; done 3<&0; exec {descriptor}>&-
  time diff <(ll) =(ll) &!
}
rehearse_short() quiet; rehearse_short
rehearse_keyword

for file ("$REHEARSAL_HOME"/tree/a/*.txt(N) $REHEARSAL_HOME/absent.zsh); do
  [[ ! -f $file ]] || builtin source "$file"
done
if (( ${+commands[cat]} )) && zstyle -T ':rehearsal:alias' enabled; then
  eval "$(print -r -- 'export REHEARSAL_SET=1')"
fi
unalias ll quiet again 'NOWHERE'
unset file
