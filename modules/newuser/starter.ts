/** The `.zshrc` that a new user is offered. zsh can read it too. */
export const starter = `# History, kept across sessions and shared between them.
HISTFILE=\${ZDOTDIR:-$HOME}/.zsh_history
HISTSIZE=100000
SAVEHIST=100000
setopt share_history extended_history hist_ignore_dups hist_ignore_space

setopt interactive_comments
PS1='%F{blue}%~%f %(?..%F{red})%#%f '

# Emacs keys. For vi's, use: bindkey -v
bindkey -e

# Completion with Tab.
autoload -Uz compinit && compinit

# Colours as you type, and suggestions from your history.
zmodload -s tzsh/highlight tzsh/suggest
`;

/** The `.zshrc` of one who wants no settings, and not to be asked again. */
export const empty = '# Commands here run at the start of each interactive shell.\n';
