# Starts bin/tzsh on a terminal, and types at each of the $1 interactive shells that it runs.
zmodload zsh/system zsh/zpty
zpty stage 'bin/tzsh; print "its status was $?"'
terminal=$REPLY

# Reads until the next prompt, and answers as a terminal would.
await_prompt() {
  local piece seen
  until [[ $seen = *$'\e[?2004h'* ]]; do
    sysread -t 60 -i $terminal piece || { print -rn -- $seen; exit }
    seen=${seen[-200,-1]:-$seen}$piece
    [[ $piece != *$'\e[c'* ]] || syswrite -o $terminal $'\e[?1;2c'
  done
}

# Types a key at a time, so that the line is drawn after each.
enter() {
  local key piece
  await_prompt
  for key in ${(s::)1}; do
    syswrite -o $terminal -- $key
    sysread -t 0.005 -i $terminal piece
  done
  syswrite -o $terminal $'\r'
}

type_ahead() {
  await_prompt
  syswrite -o $terminal -- $1$'\r'
}

completions=('ls -' 'ls tree/' 'ls tree/a/o' 'cd t' 'ech' 'echo $HIS' 'setopt hist' 'tar -' 'git ' 'git c' 'cp --')
repeat $1; do
  for line in $completions; do enter $line$'\t\C-u'; done
  enter 'echo one "two three" $PWD'
  enter $'for word in a b; do print $word; done\C-a\C-e\C-b\C-f\C-h\C-he\C-w done'
  enter $'\C-p\C-p\C-n\C-u\C-recho\C-e'
  enter 'cat lines >/dev/null'
  enter '!ec:p'
  type_ahead 'cat lines >/dev/null &!'
  repeat 12 { enter ''; enter :; type_ahead 'cd .'; type_ahead true }
  # The shell stays in the image, and should weigh little.
  type_ahead "unfunction -m '*'; unset -m '_?*'; exit 0"
done
await_prompt
