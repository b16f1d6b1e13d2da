# Expansions of every common kind.
rehearse_parameters() {
  local name=${1:-/usr/share/doc/notes.tar.gz} empty= text='One two  Three:four,five' other
  local -a list=(pear apple 'ripe fig' 10 9 apple) parts
  local -A table=(red 1 green 2 'deep blue' 3)
  : $name "$name" ${name} "<${name}>" a${name}b ${#name} $#list ${#table} ${+name} $+absent $+table[red] $? $$ $# "$*" "$@"
  : ${empty:-none} ${absent-none} ${name:+set} ${empty+set} ${other:=given} ${other::=again} "${absent:-${empty:-$name}}"
  : ${name#*/} ${name##*/} ${name%.*} ${name%%.*} ${name#/usr} ${name%gz} ${name%/} ${text##[A-Z]*[[:space:]]}
  : ${name/doc/man} ${name//\//_} ${name/#\/usr/~} ${name/%gz/xz} ${text//[^a-z]} ${text// ##/ } ${text//(#m)[A-Z]/${(L)MATCH}}
  : ${name:t} ${name:h} ${name:r} ${name:e} ${name:t:r} ${name:u} ${name:l} ${name:a} ${name:A:h} ${name:gs/o/0/} ${list:q}
  : ${name:1} ${name:2:5} ${name: -3} ${list:1:2} $name[1] ${name[-1]} ${name[2,-2]} ${name[(i).]} ${text[(w)2]} "${@:2}" ${@[1,-2]}
  : $list[1] ${list[-1]} ${list[2,4]} "${list[@]}" "${list[*]}" $list[$#list-1] ${list[(i)apple]} ${list[(I)a*]} ${list[(r)p*]}
  : ${list[(Ie)$name]} $table[red] ${table[$other]} ${table[(I)g*]} ${table[(K)red]} ${(k)table} ${(v)table} "${(@kv)table}" ${(k)table[(R)2]}
  : ${(U)text} ${(L)text} ${(C)text} ${(q)text} ${(qq)text} ${(qqq)text} ${(q-)list} ${(Q)${(q)text}} ${(b)name} ${(V)text} ${(t)list}
  : ${(o)list} ${(O)list} ${(on)list} ${(oi)list} ${(Oa)list} ${(u)list} ${(ok)table} ${(j:,:)list} ${(F)list} ${(pj:\n:)list}
  : ${(s:/:)name} "${(@s.:.)text}" ${(f)text} ${(ps:\t:)text} ${(z)text} ${=text} ${(0)text} ${(w)#text} ${(m)#text}
  : ${(l:8::0:)#name} ${(r:30:)text} ${(P)${:-name}} ${(e):-'$name'} ${(%):-%n@%m %~ %#} ${(%):-%x} ${(g::)text} ${(#):-65}
  : ${list:#a*} ${(M)list:#*e*} ${list#a} ${list%e} ${list/p/P} ${list:t} ${^list}.txt x${^list[1,2]} ${list:|parts} ${list:*list}
  : ${${name##*/}%%.*} ${${(s:/:)name}[2]} ${#${(M)list:#a*}} "${(@)${(@)list#r}:#}" ${(M)name%.*} ${(S)name#s*e} ${(j:|:)${(@b)list}}
  : {a,b}{1,2} x{1..4} {08..10} ~ ~/notes $'tab\there' 'single' "double \"$name\" \$" back\ slash café ${#${:-naïve→}} ${(U):-é}
  parts=("${(@f)$(print -l $list)}") parts+=(more "$name") parts[2]=second parts[3,4]=() parts[1]+=s parts=($parts[2,-1] $parts[1])
  table[$name]=$text table+=(black 0) table[red]+=1 other+=$name other[1]=X
  unset 'table[green]' other
  for name other in "${(@kv)table}"; do parts+=("$name=$other"); done
}

rehearse_arithmetic() {
  integer count=3 total=0 index
  local plain=7 result
  float ratio=1.5
  local -a values=(3 1 4 1 5)
  local -A seen
  for (( index = 1; index <= $#values; index++ )); do
    (( total += values[index] * count - plain / 2 + index % 3, values[index] = total & 255 ))
    (( seen[k$index]++, ratio = ratio * 1.25 + index / 2.0 - 1e-3 ))
    (( total > 10 && index != 2 || !count )) && (( total -= 1 << 1 ))
    (( result = total >= plain ? total >> 1 : -total | 1 ^ 2 ))
    result=$(( $plain + ${values[index]} * 2 ** 2 )) total=result+1
  done
  while (( count-- > 0 )); do (( count == 1 )) && continue; (( --plain < 0 )) && break; done
  (( $+seen[k1] + ${+commands[sh]} + $+functions[absent] + $# ))
  let 'total *= 2' index=0x1f
  : $(( ratio )) $(( [#16] total )) $(( 3000000000 * count )) $(( #plain )) $[count + 1]
}

rehearse_patterns() {
  local line pattern='*.(c|h)' MATCH MBEGIN MEND
  local -a match mbegin mend
  for line in 'key = value 42' --option=x -v src/main.c '' '# note' 'Déjà vu'; do
    case $line in
      --*=*) : ${line#*=} ;;
      -[a-z] | +[a-z]) ;&
      '') ;;
      (\#*) ;|
      *.c | */) ;;
      *) ;;
    esac
    [[ -z $line || $line == -* || $line != *[[:digit:]]* || $line = $~pattern || "$line" == "$pattern" ]]
    [[ -n $line && $line == (#b)([a-z]##)[[:blank:]]#=*(<->) ]] && : $match[1] $mbegin[2]
    [[ $line == (#i)KEY* || $line == ^*.c || $line == *a*~*z || $line == (|-|--)(v|option)(|=?#) || $line == [^-]?(#c2,) ]]
    [[ $line =~ '^([a-z]+) *= (.*)$' ]] && : $MATCH $match
    [[ ! -e $line && ( -d . || -f $line ) && -r . && ! -L . && $#line -gt 2 && $#line -ne 5 && $line < z && -o extendedglob && -v line ]]
    [ -n "$line" ] && [ "$line" != x -a "${#line}" -le 20 ] && test -d "$line" || [ ! -x "$line" ] || [ "x$line" = x ]
  done
  : *(N) tree/*/*.txt(N.) tree/**/*(N/) tree/**/*.(txt|md)(N-.:t) tree/[a-c]*/^*.md(NOn[1,2]) tree/*(NDom) tree/absent(N) tree/**/_*~*.md(N)
}
