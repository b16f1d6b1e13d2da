# Scanning a string a character at a time, as a highlighter or a parser does.
setopt extended_glob
scan() {
  emulate -L zsh
  local text=$1 character state=plain
  local -i index depth
  local -a tokens
  for (( index = 1; index <= $#text; index++ )); do
    character=$text[index]
    case $state:$character in
      (plain:\") state=quoted; tokens+=(open) ;;
      (quoted:\") state=plain ;;
      (plain:[\[\{]) (( depth++ )) ;;
      (plain:[\]\}]) (( --depth )) || tokens+=(end) ;;
      (plain:[0-9]) [[ $tokens[-1] == number ]] || tokens+=(number) ;;
    esac
  done
  reply=($tokens)
}
for n in {1..1200}; do scan '{"id": '$n', "tags": ["red", "green"], "size": {"width": 640, "height": 480}}'; done
print $#reply $reply[-1]
