# What a theme does before each prompt: styles, hooks, path shortening and prompt expansion.
setopt prompt_subst extended_glob
zstyle ':theme:*' colour blue
typeset -gA icons=(folder '>' branch '*')
segment() { local colour; zstyle -s :theme:$1 colour colour; segments+=("%F{$colour}${icons[$1]:-} ${2//\%/%%}%f") }
shorten() { local -a parts=("${(@s:/:)1}"); REPLY=${(j:/:)${(@M)parts[1,-2]##(.|)?}}/$parts[-1] }
build() {
  emulate -L zsh -o extended_glob
  local -a segments
  shorten /home/someone/.config/projects/tool-$1/src && segment folder $REPLY
  (( $+commands[git] || $+functions[build] )) && segment branch "main+$1"
  () { typeset -g line=${(j: :)segments} }
}
for n in {1..6000}; do build $n; shown=${(%%):-'$line %(?.ok.failed) %# '}; done
print -r -- $#shown
