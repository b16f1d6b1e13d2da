# The build runs this once, and keeps the bytecode of all that it reaches as the shell's code cache.
# It should use what most scripts and start-up files use, and no more: every start loads the cache.
describe() {
  emulate -L zsh
  setopt extended_glob
  local name=$1 count=${2:-0}
  local -a words=(one "two $name" 'three')
  typeset -A table
  table[$name]=$(( count * 2 + 1 ))
  words+=(${#words} ${name:t} ${name%.*} ${name//a/b} "${words[@]}" ${(j:,:)words} ${words[1]})
  if [[ -n $name && $name == *.(txt|md) ]] || (( count > 1 )); then
    print -r -- "${table[$name]}"
  elif [ -d "$name" ]; then
    printf '%s %d\n' $name $count
  fi
  case $name in
    a*) return 1 ;;
    *) echo $name ;;
  esac
}
for file in a.txt ~ *(N); do describe $file 2; done > /dev/null 2>&1
for (( index = 0; index < 2; index++ )); do ! true || :; done
while read -r line; do export LINE=$line; done <<END
text $HOME
END
alias short='describe long'
eval 'result=$(describe b)'
env | cat > /dev/null
unset result
