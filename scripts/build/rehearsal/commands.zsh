# Commands, builtins and modules, as scripts and start-up files use them.
rehearse_call() {
  emulate -L zsh
  setopt local_options extended_glob no_unset
  local first=${1-} rest option OPTIND OPTARG
  typeset -a flags values
  typeset -gi rehearsal_calls
  (( ++rehearsal_calls ))
  zparseopts -D -E -- v=flags -verbose=flags n:=values
  while getopts ab: option; do rest+=$option${OPTARG-}; done
  (( $# )) && shift
  set -- "$@" last
  REPLY=$first reply=("$@")
  [[ -n $first ]] || return 1
}

rehearse_nesting() { (( $1 > 0 )) || return 0; local depth=$1; rehearse_nesting $(( depth - 1 )); REPLY=$depth }

rehearse_definitions() {
  local name
  for name in one two three; do
    eval "rehearsed_$name() { print -r -- \$1 $name $1 }"
    alias "r$name=rehearsed_$name -x" rlong='ls -l'
    typeset -g rehearsed_$name=$name
    export REHEARSED=$name
    (( $+functions[rehearsed_$name] && $+aliases[r$name] && $+parameters[name] && $+builtins[cd] ))
    : $options[extendedglob] $funcstack[1] ${(k)functions[(I)rehearsed_t*]} $functions[rehearsed_one]
    whence -w r$name; type rehearsed_$name; command -v sh; functions rehearsed_$name; typeset -p name
    unfunction rehearsed_$name; unalias r$name; unset rehearsed_$name
  done
  function rehearsed_other { builtin true }
  autoload -Uz add-zsh-hook is-at-least colors
  is-at-least 5.1
  add-zsh-hook chpwd rehearsed_other; cd tree; cd ..; add-zsh-hook -d chpwd rehearsed_other
  () { typeset -aU unique=(a b a); typeset -r fixed=1; local -x exported=$1; local -i 10 number=2; local IFS=:; : "$*" } a b
  zstyle ':rehearsal:*:one' colour red green; zstyle -e ':rehearsal:*' size 'reply=(2)'
  zstyle -s :rehearsal:a:one colour name; zstyle -a :rehearsal:a size reply; zstyle -t :rehearsal:a flag; zstyle -T :other flag
  zformat -f name '%a %5b %(c.y.n)' a:1 b:2 c:0
  setopt no_beep; unsetopt no_beep; set +e
}

rehearse_control() {
  local word line first rest count=0
  if false; then :; elif ! true; then :; else :; fi
  until (( count++ > 2 )); do rehearse_call -v -n $count -a -b x word || break; done
  repeat 2 { rehearse_nesting 4 }
  { rehearse_call || true } always { count=0 }
  name=value rehearse_call "$line" x; noglob builtin : *; command true 2>/dev/null
  for word in a 'b c' 3; do
    print -r -- $word; echo "$word" more; print -l $word $word; print -n "$word\n"; printf '%s,%5d,%-4s|%.2f\n' $word 12 x 1.5
  done >lines
  print -rP '%F{red}%B%~%b%f %(?.ok.%?) %D{%H:%M} %{x%}%10<..<%/%<< %K{4}%k' >>lines 2>&1
  printf -v line '%q %x' "$word y" 255
  while read -r line; do : $line; done <lines
  while IFS=, read first rest; do : $first; done <lines
  read -rA reply <<<"$word and more"
  read -r line <<END
text $word $(( count + 1 ))
END
  line=$(<lines) word=$(rehearse_call a; print -r -- $REPLY) first="`echo $word`"
  ( count=1; cd tree; [[ $count == 2 ]] ) || { : } &>/dev/null
  strftime -s word '%Y-%m-%d %T' $EPOCHSECONDS; zstat -A reply +mtime lines; : $EPOCHREALTIME $RANDOM $SECONDS $PWD
}

rehearse_programs() {
  local text
  text=$(cat lines) text=$(LC_ALL=C cat absent 2>/dev/null) text=$(print -r -- text | cat)
  cat lines | cat >/dev/null
  show() { LC_ALL=C command cat "$@" }
  { show lines; ( print -r -- $text ) 2>&1 } | cat >/dev/null
  local tool=cat
  for text in 1 2; do print $text; done | $tool - <(cat lines | $tool) | cat >/dev/null
  text=$(show lines | show | while read -r text; do print -r -- $text; done) text=$(exec cat <(print -r -- $text))
  read -r text < <(print -r -- $text)
  cat lines | while read -r text; do :; done
  cat <(print text) >/dev/null
  { : } & wait
}
