# A shell that runs a script. Most shell code runs only once, so the text is made new for each pass, to be parsed and
# compiled again. A few passes repeat, as loops do.
setopt extended_glob
zmodload zsh/datetime zsh/parameter zsh/system zsh/zutil
zmodload -F zsh/stat b:zstat
mkdir -p tree/{a,b,c}/inner
for file in tree/{a,b,c}/{,inner/}{one.txt,two.md,_three}; do : >$file; done

for pass in {1..$1}; do
  print -rl -- "# $pass" "$(<startup.zsh)" "$(<words.zsh)" "$(<commands.zsh)" "$(<plugins.zsh)" \
    "$(<rarities.zsh)" "$(<shapes.zsh)" >pass.zsh
  source ./pass.zsh
  repeat $(( pass % 5 ? 1 : 10 )); do
    rehearse_parameters; rehearse_arithmetic; rehearse_patterns; rehearse_definitions $pass; rehearse_control
  done
  (( pass % 2 )) || { rehearse_programs; rehearse_compiled; rehearse_state; rehearse_workers }
  (( pass % 2 == 0 )) || { rehearse_rare_syntax; rehearse_rare_expansions; rehearse_rare_commands; rehearse_variety }
  (( pass != 3 )) || { rehearse_lists; rehearse_bodies; rehearse_parts; rehearse_changes }
done >/dev/null
