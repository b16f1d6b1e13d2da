// Every theme and plugin that Oh My Zsh bundles, each in a subshell of a shell that has loaded its library.
import { spawnSync } from 'node:child_process';
import { render } from '../screen/styled.ts';

const TIMES = /\d?\d:\d\d([:.]\d\d)?|\d+d\d+h\d+m/g;
const SEPARATOR = '\n=== ';

/** Plugins start agents and fetch things if they find the programs for it, so these are all that they find. */
const PROGRAMS = `awk basename cat chmod cp cut date dircolors direnv dirname env find fzf git grep head hostname id ln ls
  mkdir mktemp mv readlink rm sed sort stat tail touch tput tr tty uname uniq wc which whoami xargs zoxide`;

const LOAD = `exec 2>&1
  for program in \${=:-${PROGRAMS}}; (( $+commands[$program] )) && ln -s $commands[$program] ~/.bin
  path=(~/.bin)
  ZSH=$CHECKOUTS/ohmyzsh ZSH_CACHE_DIR=~/cache ZSH_DISABLE_COMPFIX=true COLUMNS=100
  zstyle ':omz:update' mode disabled
  zstyle ':omz:alpha:lib:git' async-prompt no
  source $ZSH/oh-my-zsh.sh
  cd project`;

export const SWEEPS: Readonly<Record<string, string>> = {
  'Oh My Zsh, the prompts of every theme': `for theme in $ZSH/themes/*.zsh-theme; do
    print "\\n=== $theme:t:r"
    ( RANDOM=1; source $theme; for hook in precmd $precmd_functions; (( $+functions[$hook] )) && $hook
      print -rP -- $PROMPT; print -rP -- $RPROMPT )
  done`,
  'Oh My Zsh, loading every plugin': `for plugin in $ZSH/plugins/*/*.plugin.zsh; do
    print "\\n=== $plugin:h:t"
    ( fpath=($plugin:h $fpath); source $plugin; print status $?, $#aliases aliases )
  done`,
};

/** Gives the screen that each theme or plugin makes, under its name, with times blanked. */
export function sweep(script: string, environment: NodeJS.ProcessEnv): Promise<string[]> {
  const { stdout } = spawnSync('zsh', ['-fic', `${LOAD}\n${script}`], {
    cwd: environment.HOME,
    env: environment,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return Promise.all(stdout.replaceAll(TIMES, 'time').split(SEPARATOR).slice(1).map(render));
}
