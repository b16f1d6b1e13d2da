# Starts the launcher $1 on a terminal, and types at each of the $2 interactive shells that it runs in turn.
zmodload zsh/system zsh/zpty zsh/zselect
zpty stage "print \$sysparams[pid] >pid; exec ${(q)1}"
terminal=$REPLY

# Reads until the next prompt, and answers as a terminal would.
await_prompt() {
  local seen
  while zpty -r stage seen $'*\e\\[(c|?2004h)' || exit; do
    [[ $seen = *h ]] && return
    zpty -wn stage $'\e[?1;2c'
  done
}

# Types a key at a time, so that the line is drawn after each.
enter() {
  local key seen
  await_prompt
  for key in ${(s::)1}; do
    zpty -wn stage $key
    zselect -t 1 $terminal && while zpty -rt stage seen; do :; done
  done
  zpty -wn stage $'\r'
}

completions=('ls -' 'ls --' 'ls tree/' 'ls tree/a/o' 'cd t' 'ech' 'echo $HIS' 'setopt hist' 'grep --' 'tar -' 'git ' 'git c' 'cp -')
repeat $2; do
  for line in $completions; do enter $line$'\t\C-u'; done
  repeat 3; do
    enter 'echo one "two three" $PWD'
    enter $'for word in a b; do print $word; done\C-a\C-e\C-b\C-f\C-h\C-he\C-w done'
    enter $'\C-p\C-p\C-n\C-u\C-recho\C-e'
    enter 'cat lines >/dev/null'
    repeat 40 enter ''
  done
  # The shell stays in the image, and should weigh little.
  enter "unfunction -m '*'; unset -m '_?*'; exit 0"
done
while zpty -r stage; do :; done >/dev/null
