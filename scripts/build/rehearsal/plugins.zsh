# What frameworks and themes do, beyond the usual: compiled files, saved state, workers and rarer expansions.
rehearse_compiled() {
  mkdir -p loaded
  print -r -- 'local text="$1"; [[ $text == (a|b)* ]] && print -r -- "${text:u}" $(( $# + 1 ))' >loaded/rehearsed_load
  zcompile -U loaded/rehearsed_load; zcompile -R -- words.zsh.zwc words.zsh; zcompile -t words.zsh.zwc
  source ./words.zsh
  local -a fpath=($PWD/loaded)
  autoload -U rehearsed_load; rehearsed_load a; unfunction rehearsed_load
  autoload -Uz +X rehearsed_load; functions -c rehearsed_load rehearsed_copy; unfunction -m 'rehearsed_(load|copy)'
  autoload -RUz $PWD/loaded/rehearsed_load; unfunction rehearsed_load
}

rehearse_state() {
  local -A saved=(plain word 'two words' $'\e[1m\n' é '' '*' '$x') copy
  local -a items=('' "it's" $'\1' '❯ ' 3)
  local -i number=7 descriptor
  local -F moment=EPOCHREALTIME
  local state name=items
  state=$(typeset -pm 'saved|items|number|moment')
  () { eval $state }
  typeset -m 'rehearsal_*'; typeset +x name; typeset -gx REHEARSED_AGAIN=1 REHEARSED_AGAIN; unset -m 'REHEARSED_*'
  functions[rehearsed_text]=$functions[rehearse_keyword]; unset 'functions[rehearsed_text]'
  aliases[rehearsed]='echo "$1"'; alias -s rehearsed=cat; eval 'false && file.rehearsed; alias -L rehearsed'
  unalias rehearsed; unalias -s rehearsed
  : ${(A)=items::=a b c} ${(AA)=copy::=a b} ${(P)name} ${${(P)name}[2]} ${(P@)name[1]} ${(j::)${(s::)state[1,9]}} ${(ok)parameters[(I)rehearsal_*]}
  : "${(@)${(@o)items}:/(#m)*/<${(q)MATCH}>}" ${state[(ws:=:)2]} ${state[(I)t]} ${state[(r)t*]} ${items[(ie)$name]} ${items[(n:2:i)?]} "${(pj:\0:)items}"
  : ${(%):-"%{$name%}%$((number - 2))(l.a.b)%3G%1~ %2v"} ${(m)#${:-❯ 日本}} ${(mr:6:):-❯} ${state//[^❯]} ${${:-a❯b}%%❯*} ${(qqqq)items} ${(q+)items}
  (( moment = EPOCHREALTIME - moment, number = moment * 1e3, number > 0.5 ? (number /= 2) : ++number, ${#items} == $number ))
  (( number = 4 / 2.0, number++ )); : $items[number] $items[number-1,number] ${state:$number:$number}; return $(( number < 0 ))
}

rehearse_workers() {
  local -i descriptor
  local line
  exec {descriptor}< <(print -r -- $sysparams[pid]; print -n more)
  read -r -u $descriptor line; IFS= read -r -d '' -u $descriptor line; exec {descriptor}<&-
  sysopen -r -o cloexec -u descriptor <(print text); sysread -i $descriptor 'line[$#line+1]'; exec {descriptor}>&-
  sysopen -a -o creat,trunc -u descriptor lines; print -rnu $descriptor -- $line$'\n'; exec {descriptor}>&-
  () { setopt local_traps; trap '' PIPE; trap 'return 1' INT; TRAPUSR1() { : }; trap - PIPE }
  [[ lines -nt tree || lines -ef lines || -w lines || -s lines || -O lines || -t 1 || a > b ]]
  [ -f lines ] && [ 1 = 2 ] || test; [ ! -z "" -o \( a \) ]
  : tree/*(N-f:g+w:,-f:o+w:,-^u0) tree/*(N.mh-1) tree/a(-/FN) tree/**/*(#qN@) tree/*(Ne:'[[ $REPLY = *a ]]':)
  hash -d rehearsed=$PWD; print -P %~; unhash -d rehearsed; rehash; pushd -q tree; popd -q
}
