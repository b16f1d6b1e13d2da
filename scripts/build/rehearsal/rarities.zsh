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

# V8 expects what it has met, so each place that can meet several kinds of word or node is shown a second and a third.
rehearse_variety() {
  local text='one two' width=9 pad=. name=text empty= opening='${' letter OPTIND OPTARG
  local -a words=(a b c) none
  local -A table=([a]=1 [$name]=$text ["$pad"]="${text:u}")
  local -F half=0.5
  for letter in '$text' 'plain' '$(( 1 ))${pad}x' '$(print a)' '\$ `: a`' ''; : ${(e)letter} "${(e)letter}"
  for letter in '' '(' '#' '$' '+' '!' '(q)' . '(l:'; ( : ${(e)${:-$opening$letter}} ) 2>/dev/null
  [[ $width -lt $#text || 1 -eq "$width" || ${width:-0} -ge width || $half -gt 1 || $((1)) -le $half || 2 -ne ${#words} ]]
  [[ $text > $pad && a < "$pad$pad" || lines -ot $name || $text =~ $pad || $text -ef ${name:u} ]]
  (( half >= 1.5 || half <= width || $width >= $half || (width ? half : -width) || !(words[1] = 1), ${#words} + #text ))
  : ${text/$pad/$name} ${text//${pad}x/} ${text/#"$name"} ${text//(o|t)/${#pad}} ${words/$~pad/x} ${words:#$pad} ${(M)words:#${~name}*}
  : ${(l:$width::$pad:)name} ${(r:width::-::+:)name} ${(pl.${width}..\n.)empty} ${(l:$((width))::${empty}:)words} ${(r:2:)words[@]}
  : ${(pj:$pad:)words} "${(j::)words}" "${(j: :)${(@)words}}" "${(F)^words}" "${(j:,:)#words}" "${${words}}" ${"${text}"} ${$(print a)} ${$((1))}
  : ${^${(s: :)text}}$pad${^words} ${#${(@)none}} ${#${(k)table}} ${(M)${(k)table}:#a} ${(kv)${:-table}} ${(Pk)${:-table}} "${none[@]:-}"
  : ${text:#*~*two*~a} ${text##**a} ${text:#?*(a)} ${text:#(a|b)~^c} ${words[$((1))]} ${words[${width}]} ${words[-1,width]} ~/$^words(N)
  words[width]=z words[$#words+1]=y words+=(${(s::)name}) words+=($none) table=(${(kv)table}) table=(${=text}) table+=([b]=$pad)
  : ${empty::=${(j::)words}} ${(A)words::=${=text}} ${(A)=words::=$text} ${(A)none::=} ${table[c]:=$pad}
  set -- -b -a $text; while getopts a:b letter; do :; done; shift 2; set -- ${(s::)name}; shift; OPTIND=1; getopts a letter -a $text
  print -- '\q\C-a' "$text\z"; echo '\q'; print -P '%{%}%B%b %F{}%f %F{#102030}%K{$width}%U%S%k%f%s%u %F{default}'
  zstyle ":rehearsal:$name" $name $text; zstyle -t :$name $name; zstyle -d ":rehearsal:$name"; zformat -f letter $text a:$pad
  zstat -A none +size -- $PWD; builtin cd -q $PWD; zparseopts -D -A table -- $name: a b:; : $sysparams[ppid] $sysparams[procsubstpid]
  builtin typeset -g rehearsed_kind=$text; typeset -gHh rehearsed_kind; typeset +H +h +U +t rehearsed_kind; unset rehearsed_kind
  builtin; command; noglob typeset -a $name$width; command -p cat </dev/null; builtin : 2>&1; letter=1 builtin :
  rehearsed_self() { rehearsed_self() { local a=(b c) d=e f; export G="it's" >/dev/null; x=(y) z=() }; : $functions[rehearsed_self] }
  rehearsed_self; typeset -f rehearsed_self; typeset -p table words; unfunction rehearsed_self
  for letter in a b c; case $letter in (a) : ;; (b) [[ -n a ]] && : ;; (*) : a; : b ;; esac
}
