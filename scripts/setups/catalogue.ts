// The set-ups: a `.zshrc` as its owner's manual gives it, with update checks and downloads off, and keys to play.
// `$CHECKOUTS` is the folder of checkouts. Each HOME holds `project`, a Git repository with a change in it.

/** Keys to type, and what is on the screen once the shell has dealt with them. */
export type Step = readonly [keys: string, shows: RegExp];

export interface Setup {
  readonly name: string;
  readonly zshrc: string;
  /** Shell code that makes the files that the set-up needs. */
  readonly prepare?: string;
  readonly readsGlobalFiles?: true;
  readonly steps: readonly Step[];
}

const UP = '\x1bOA';
const RIGHT = '\x1bOC';
const START: Step = ['', /\S/];
const SUM: Step = ['echo sum $((40+2))\r', /^sum 42\n+.+/m];
const FAILURE: Step = ['echo no $((6+7)); false\r', /^no 13\n+.+/m];
export const HIGHLIGHTING = 'source $CHECKOUTS/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh';
export const SUGGESTIONS = 'source $CHECKOUTS/zsh-autosuggestions/zsh-autosuggestions.zsh';
export const COMPINIT = 'autoload -Uz compinit; compinit -u';

export const ohMyZsh = (theme: string, plugins: string): string => `
  ZSH=$CHECKOUTS/ohmyzsh ZSH_CACHE_DIR=~/cache ZSH_DISABLE_COMPFIX=true ZSH_THEME=${theme} plugins=(${plugins})
  zstyle ':omz:update' mode disabled
  source $ZSH/oh-my-zsh.sh`;

const POWERLEVEL = `POWERLEVEL9K_DISABLE_GITSTATUS=true GITSTATUS_AUTO_INSTALL=0
  source $CHECKOUTS/powerlevel10k/powerlevel10k.zsh-theme`;

export const powerlevel = (style: string, settings = ''): string => `${POWERLEVEL}
  source $CHECKOUTS/powerlevel10k/config/p10k-${style}.zsh
  POWERLEVEL9K_DISABLE_GITSTATUS=true POWERLEVEL9K_COMMAND_EXECUTION_TIME_THRESHOLD=99 ${settings}
  POWERLEVEL9K_NEW_TTY_MAX_AGE_SECONDS=-1
  unset POWERLEVEL9K_VCS_CONTENT_EXPANSION POWERLEVEL9K_VCS_DISABLE_GITSTATUS_FORMATTING`;

const GITSTATUS = 'POWERLEVEL9K_DISABLE_GITSTATUS=false';
const IN_PROJECT: readonly Step[] = [START, ['cd project\r', /trunk/], SUM, FAILURE];
const SUGGESTED: readonly Step[] = [START, SUM, ['echo s', /42\n.*\+2\)\)$/]];

export const SETUPS: readonly Setup[] = [
  {
    name: 'Oh My Zsh',
    zshrc: ohMyZsh('robbyrussell', 'git z sudo extract'),
    steps: [
      START,
      ['cd pro\t', /project\//],
      ['\r', /trunk/],
      ['gst -s\r', /M notes[^]*trunk/],
      FAILURE,
      [`gs${UP}`, /-s$/],
      ['\x15git stash po\t', /stash pop/],
    ],
  },
  { name: 'Oh My Zsh, agnoster', zshrc: ohMyZsh('agnoster', 'git'), steps: IN_PROJECT },
  { name: 'powerlevel10k, lean', zshrc: powerlevel('lean'), steps: IN_PROJECT },
  { name: 'powerlevel10k, with gitstatusd', zshrc: powerlevel('lean', GITSTATUS), steps: IN_PROJECT },
  {
    name: 'powerlevel10k, with a gitstatusd that fails',
    zshrc: powerlevel('lean', `${GITSTATUS} GITSTATUS_DAEMON=/bin/false`),
    steps: IN_PROJECT,
  },
  {
    name: 'powerlevel10k, rainbow with transient prompt',
    zshrc: powerlevel('rainbow', 'POWERLEVEL9K_TRANSIENT_PROMPT=always'),
    steps: IN_PROJECT,
  },
  {
    name: 'powerlevel10k, instant prompt',
    zshrc: `cached=(~/.cache/p10k-instant-prompt-*.zsh(N))
      if (( $#cached )); then source $cached; instant=$__p9k_instant_prompt_active; fi
      ${powerlevel('classic')}`,
    steps: [
      START,
      ['until [[ -n $(print ~/.cache/p10k-*/prompt-*(N)) ]] { sleep 1; break }\r', /break/],
      SUM,
      ['clear; exec zsh -d\r', /^(?![^]*sum)\s*\S/],
      ['echo instant $instant\r', /^instant 1\n+.+/m],
    ],
  },
  {
    name: 'powerlevel10k, wizard',
    zshrc: POWERLEVEL,
    steps: [
      START,
      ['p10k configure\r', /Choice/],
      ['n', /Choice/],
      ['n', /Choice/],
      ['n', /Choice/],
      ['n', /Prompt Style/],
      ['1', /Choice/],
      ['q', /aborted/i],
    ],
  },
  {
    name: 'zsh-syntax-highlighting',
    zshrc: HIGHLIGHTING,
    steps: [START, ['echo "a $HOME" project *.x | nosuch $(ls) # c', /# c/], ['\x15', /^\S+$/], SUM],
  },
  { name: 'zsh-autosuggestions', zshrc: SUGGESTIONS, steps: [...SUGGESTED, [RIGHT, /\)\)$/], ['\r', /42[^]*42/]] },
  {
    name: 'zsh-history-substring-search, with both of those',
    zshrc: `${SUGGESTIONS}; ${HIGHLIGHTING}
      source $CHECKOUTS/zsh-history-substring-search/zsh-history-substring-search.zsh
      bindkey '^P' history-substring-search-up; HISTORY_SUBSTRING_SEARCH_HIGHLIGHT_TIMEOUT=99`,
    steps: [START, SUM, FAILURE, ['sum\x10', /\+2\)\)$/], ['\r', /42[^]*42/]],
  },
  {
    name: 'zsh-completions',
    zshrc: `fpath=($CHECKOUTS/zsh-completions/src $fpath); ${COMPINIT}`,
    steps: [START, ['nvm un\t', /uninstall/], ['\x15node --trace-s\t', /trace-s[iy]/]],
  },
  {
    name: 'pure',
    zshrc: `fpath+=($CHECKOUTS/pure); PURE_GIT_PULL=0 PURE_CMD_MAX_EXEC_TIME=99
      autoload -U promptinit; promptinit; prompt pure`,
    steps: [START, ['cd project\r', /trunk\*/], SUM, FAILURE],
  },
  {
    name: 'spaceship',
    prepare: 'cp -R $CHECKOUTS/spaceship-prompt spaceship',
    // Under zsh its worker now and then loses a job, and the mark for unfinished jobs stays.
    zshrc: 'SPACESHIP_ASYNC_SHOW=false SPACESHIP_EXEC_TIME_SHOW=false; source ~/spaceship/spaceship.zsh',
    steps: IN_PROJECT,
  },
  {
    name: 'antidote',
    prepare: 'print -l $CHECKOUTS/zsh-{autosuggestions,syntax-highlighting} >.zsh_plugins.txt',
    zshrc: 'source $CHECKOUTS/antidote/antidote.zsh; antidote load',
    steps: SUGGESTED,
  },
  {
    name: 'zinit',
    prepare: 'cp -R $CHECKOUTS/{zinit,zsh-autosuggestions,zsh-syntax-highlighting} .',
    zshrc: `source ~/zinit/zinit.zsh; zinit light ~/zsh-autosuggestions
      zinit ice wait lucid; zinit load ~/zsh-syntax-highlighting`,
    steps: SUGGESTED,
  },
  {
    name: 'fzf',
    zshrc: `${COMPINIT}; for file in /usr/share/doc/fzf/examples/*.zsh; source $file`,
    steps: [
      START,
      SUM,
      ['\x12', /1\/1/],
      ['\r', /42\n.*\+2\)\)$/],
      ['\x15cat project/no**\t', /1\/2/],
      ['\r', /cat project\/notes/],
    ],
  },
  {
    name: 'zoxide',
    zshrc: `${COMPINIT}; PS1='%~> '; eval "$(zoxide init zsh)"`,
    steps: [START, ['cd project\r', /project>$/], ['cd /\r', /\/>$/], ['z proj\r', /project>$/]],
  },
  {
    name: 'direnv',
    prepare: 'echo export COLOUR=teal >project/.envrc; direnv allow project',
    zshrc: 'eval "$(direnv hook zsh)"',
    steps: [START, ['cd project\r', /\+COLOUR/], ['echo $COLOUR; cd\r', /unloading/]],
  },
  {
    name: 'nvm',
    prepare: `bin=.nvm/versions/node/v1.2.3/bin; mkdir -p $bin; print -l '#!/bin/sh' 'echo v1.2.3' >$bin/node; chmod +x $bin/node`,
    zshrc: 'export NVM_DIR=~/.nvm; source $CHECKOUTS/nvm/nvm.sh; source $CHECKOUTS/nvm/bash_completion',
    steps: [
      START,
      ['nvm use 1; node\r', /^v1.2.3\n./m],
      ['nvm ls; echo $?\r', /^\d+\n./m],
      ['nvm deac\t', /deactivate/],
      ['\r', /removed/],
    ],
  },
  {
    name: "Python's activate",
    prepare: '/usr/bin/python3 -m venv --without-pip tools',
    zshrc: '',
    steps: [START, ['. tools/bin/activate\r', /\(tools\)/], ['which python; deactivate\r', /bin\/python\n./]],
  },
  {
    name: "Debian's /etc/zsh",
    readsGlobalFiles: true,
    zshrc: 'source /etc/zsh/newuser.zshrc.recommended',
    steps: [
      START,
      SUM,
      [`${UP}\x1bOH\x1b[3~`, / cho sum/],
      ['\x05\x15ls --col\t', /--color/],
      ['\x15cd PRO\t', /project/],
    ],
  },
];
