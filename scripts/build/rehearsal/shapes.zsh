# V8 tells arrays apart by how they were made, and closures by where. So each consumer is shown lists from many makers,
# and each kind of command is given several kinds of body.
rehearse_lists() {
  local -a none list
  local -A table=(a 1 b 2)
  local text='a:b c' maker item
  for maker in '' '$none' 'a' '{1..30}' '${(s.:.)text}' '${=text}' '${(k)table}' '${(z)text}' 'tree/*' '$(print a b)' \
    '${(o)path}' '${path:t}' '"${(@f)text}"' '${${:-{1..30}}:#1}' '{01..30}' '${^list}x' '${list:#*}' '${^${:-tree/*}}'; do
    eval "
      list=($maker); for item in $maker; do :; done; () { local -a copy=($maker); shift \$(( \$# > 0 )) } $maker
      : \${#list} \${list[(r)a]} \${list[(R)a]} \${list[(I)z]} \${(j::)list} \${list:-$maker} \"\${none:-$maker}\" \${list:0:1}
      : \${(A)list::=$maker} \${item::=$maker} \${^list}x \${list:a} \${list:#\$text} \${list:\$#:1}; typeset -p list; (( \$#list > 1 )) || shift \$#list list"
  done
  for item in {1..33000}; table[k$item]=$item
  : ${+table[absent]} $table[k9] ${(o)${(k)table}[1,99]} ${(Oi)${(k)table}[1,20]}; table=(a 1 b 2)
  emulate; alias; whence -w -- cat : if absent rehearse_lists; type -a cat
  : ${(k)table[(I)*]} ${(v)table[(I)a]} ${(kv)table[(R)1]} ${(k)aliases} ${(k)builtins[(I)z*]} ${(k)reswords} $galiases[a]
}

rehearse_bodies() {
  local text=abc body
  local -i count
  for body in : 'count=1' '(( ++count ))' '[[ -n $text ]]' ': a; : b' '! :' ''; do
    eval "
      if (( count )); then $body; else $body; fi; if (( ! count )) { $body } else { $body }
      rehearsed_body() { $body }; rehearsed_body; rehearsed_body >/dev/null; ( $body ) | cat"
  done
  for body in 1 '$count' 'count+1' '$#text' '(i)b' '(i)$text' '(rb.2.)?' '(rb:$count:)"b"' '(Ib<1>)${text[1]}'; eval ": \${text[$body]}"
  : ${text//(#b)([a-])(#i)B(#m)?/$match[1]} ${text:#(#a1)abd} ${text:#[]-]*[!a-]} ${text:#^(#l)é#} $(< $PWD/lines) $(<lines) $
  eval ': ${}; : ${#}; : ${(M)}; : ${:-$}; : "${:-a$}"; : ${+}' 2>/dev/null
  eval '(( count = count ? -count : (count, 1) + ${#text} * count++, count += text[1] == #text ))' 2>/dev/null
  unfunction rehearsed_body
}

rehearse_parts() {
  local text=abc part
  for part in 1 "\$'1'" '"1$#"' '$#' '$(print 1)' '`print 1`' '$((1))' '${text:0:0}' '${%(}'; do
    ( eval ": \${text:-a$part} \${text#$part|(a)} \${text:0:$part} \${text/a$part} \"$part\" a$part$part; $part | :" ) 2>/dev/null
  done
  for part in '{ : }' '( : )' ': && :' ': >&2 2>&1' 'local a >&2' '>&2 : >&2' 'if :; then :; fi' '[[ a ]] || :'; do
    eval "( $part ); : \$( $part ); $part | cat; cat <( $part ); $part"
  done
  eval 'local a >&2 2>&1; >&2 local a' 2>/dev/null; : ${(q+)${:-é$'\n'}} ${text:$#:$#} ${text:1:$((1))}
  part=:; $part; "$part"; $':'; $(print :); \:; >&2 :
  : ${history[(r)a*]} ${options[(R)on]} ${(kv)parameters[(I)text]} ${(Q)${:-\'a}} ${(j::)${~${(s::)text}}}
  () { local -a given; zparseopts -a given a; zparseopts -a given b a; zparseopts -a given c a } -a
  [[ ab = (#b)(|a)**(b|) ]]; : ${text//(#b)(|a)*/} $(( 1 + (2 / 1) ))
}

# V8 takes a field that no rehearsal changes for a constant. The first shell to change it loses all the code that reads it.
rehearse_changes() {
  local -i count
  local text
  for count in {1..20}; () { local IFS=$count; : ${=text} }
  for text in '1 +' '1 2' '(1' '1 @' '[#16] 1' '2#1'; ( : $(( $text )) ) 2>/dev/null
  () { local -a +x -- list; integer -x -h number; float -x -h ratio; readonly -x -h fixed; export -U -H fixed }
}
