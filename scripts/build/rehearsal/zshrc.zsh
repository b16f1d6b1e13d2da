# The start-up file of a shell that is typed at.
autoload -Uz compinit colors add-zsh-hook
compinit -u
colors
HISTFILE=~/history HISTSIZE=1000 SAVEHIST=1000
setopt prompt_subst share_history hist_ignore_dups extended_history auto_cd interactive_comments
zstyle ':completion:*' matcher-list '' 'm:{a-zA-Z}={A-Za-z}' 'r:|[._-]=* r:|=*'
zstyle ':completion:*' list-colors ''
LISTMAX=1000
PS1='%# '

# Every other shell has a theme and widgets of its own.
if [[ -o login ]]; then
  place() { print -rn -- "%{$fg[green]%}${PWD:t}%{$reset_color%}" }
  before() { psvar[1]=$? }
  add-zsh-hook precmd before
  add-zsh-hook preexec before
  PS1=$'%~ ${(%):-%n}\n''%(?.%F{blue}.%F{red})➜%f %B%1~%b $(place) ' RPS1='%1v %T'
  marking() { zle .self-insert; region_highlight=("0 $CURSOR fg=green"); POSTDISPLAY=${LBUFFER[-1]} }
  zle -N marking; zle -N marking; zle -N yank marking; zle -C marked complete-word _generic; zle -N marked marking
  bindkey e marking '^[[A' up-line-or-search
  zle-line-init() { : $KEYMAP $BUFFER $terminfo[smkx] }
  zle -N zle-line-init
  answer() { local text; IFS= read -rd '' -u $1 text; zle -F $1; exec {1}<&-; zle && zle .reset-prompt }
  ask() { local -i descriptor; exec {descriptor}< <(print text); zle -F $descriptor answer }
  add-zsh-hook chpwd ask
  bindkey -M emacs -s '^Xl' 'ls\n'; bindkey -M viins -r '^Xl'; bindkey -e; bindkey '^I' >/dev/null
  for map in emacs viins; bindkey -M $map "${terminfo[kcuu1]}" up-line-or-history '\C-x\M-e' undo
  setopt hist_ignore_space hist_verify hist_expire_dups_first
  zstyle ':completion:*:descriptions' format '%B%d%b'
  zstyle ':completion:*' group-name ''
fi
