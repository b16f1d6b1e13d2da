# Forms that most scripts lack, but of which any large one has a few.
rehearse_rare_syntax() {
  eval 'rehearsed_odd() {
    local one=1 \
      two="" three="${1:-"a b"}" four\
=4
    [[ -n $one ]] \
      && : ""
    for one two (a b c d) : $one
    for one
    do :; done
    for one in a
    {
      if (( 0 )) { : } elif [[ $one ]] { : } else { : }
      if [[ -z $two ]] :
    }
    : <10-200>(N) ""$two "$two""" `: \`:\``
    case $one in a) ;; esac
    return
  } 2>/dev/null'
  rehearsed_odd x; : $functions[rehearsed_odd] $functions[rehearse_call] $functions[is-at-least]
  unfunction rehearsed_odd
}

rehearse_rare_expansions() {
  local -a words=({a..z} 10 12 ''{1..40}) none
  local -A table=(a.b 1 '[' 2)
  local text='one two' key=a.b letter
  local -i large=3000000000
  local -F now=EPOCHREALTIME
  : "$words" ${(j: :)words} "${(j:,:)words[@]}" "${(@)^words[1,2]}x" "${=text}" "${(@)=text}" ${(n)words} ${(s::)text} "${(@s::)text}"
  : ${table[$key]} ${table[${key}x]} $table[\[] ${table[${key:-x}]} ${words[$#none+1]} ${absent[1]} "${absent[@]}" ${#absent[@]}
  : ${text[(i)t]} ${text[(I)[ ]]} ${text[(rb:2:)o]} ${text[(w)-1]} ${words[(ie)b]} ${words[(Re)b]} ${${:-a}:h} ${${:-/a}:h} ${~${:-$key}}
  : ${(%):-%2~ %-1/ plain} ${(%):-plain} ${(%%)key} ${(g:oe:):-'\e\C-a'} "${(@f)$(print a)}" ${(z)${:-'a "b" $(c) <d'}} ${(Z+c+)text}
  (( large && large > 1 && now > 0 && now - 1 < now && -1 < $large && $now + 1.5 && -large != 0 && !now )) || (( large ))
  [[ $large -gt 1 && $EPOCHSECONDS -ge $large || $key == "$text"* || $key == ${key%.*}.* || -d ${key:h} || -e "$key/x" || -f ~/x ]]
  for letter; do :; done
  ( shift 0; set -- a b; shift; table[new]=1; words+=(x) )
}

rehearse_rare_commands() {
  local -a none
  local -i descriptor
  local line
  () { emulate -LR zsh; emulate sh -c 'rehearsed_sh() { set -- $1; }'; rehearsed_sh 'a b'; unfunction rehearsed_sh }
  () { local -x REHEARSED; export REHEARSED; typeset -g $none rehearsed_plain; trap ':' EXIT; () { : } }
  builtin echo -e 'a\n' $none; print $none; printf 'text\n'; printf '%s\n' $none; unset -m 'rehearsed_p*'; alias -m 'rehearsed*'
  exec {descriptor}<lines; { true <&$descriptor } 2>/dev/null; exec {descriptor}<&-
  { true <&$descriptor || : >absent/file || absent-program || cd absent || eval ': ${absent/[/}' || : } 2>/dev/null
  print text > >(cat); LC_ALL=C command cat lines; line=$(command cat lines | command cat; :)
  ( cat lines ); ( exec cat lines ); { cat lines } | cat; cat lines &; wait $!; kill -0 $$
}
