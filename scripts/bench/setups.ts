// Other people's shell code, from a folder of checkouts: prompts, plugins and a configure script.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { HIGHLIGHTING, ohMyZsh, powerlevel, SUGGESTIONS } from '../setups/catalogue.ts';
import { LONG_HISTORY, typing } from './interactive.ts';
import { compare, onTerminal, repeatedly, type Trial } from './trials.ts';

const OH_MY_ZSH = { '.zshrc': ohMyZsh('robbyrussell', 'git') };
const OH_MY_ZSH_PROMPT = /^➜ .* $/;
const LONG_LINE = `${'git log --oneline "$HOME/src" | grep -v $(whoami) && '.repeat(4).slice(0, 195)} ; :`;

const CONFIGURE = `AC_INIT([trial], [1])
AC_CONFIG_HEADERS([config.h])
AC_PROG_CC
AC_PROG_INSTALL
AC_PROG_SED
AC_CHECK_HEADERS([fcntl.h limits.h locale.h poll.h termios.h sys/wait.h absent.h])
AC_CHECK_FUNCS([fork getcwd memmove setlocale strtol absent])
AC_CHECK_SIZEOF([long])
AC_TYPE_PID_T
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
`;

/** Enter on an empty line, in a Git repository. */
function nextPrompt(prompt: RegExp): Trial['measure'] {
  return onTerminal(prompt, async (terminal) => {
    await terminal.time('cd project\r', prompt);
    return repeatedly(15, async () => {
      await terminal.until(() => terminal.isQuiet);
      return terminal.time('\r', prompt);
    });
  });
}

/** The time of a whole run of the shell, which must succeed. */
function running(...args: string[]): Trial['measure'] {
  return async (env) => {
    const start = performance.now();
    execFileSync('zsh', args, { cwd: env.HOME, env, stdio: 'ignore' });
    return performance.now() - start;
  };
}

const TRIALS: Record<string, Trial> = {
  'First prompt with Oh My Zsh': {
    files: OH_MY_ZSH,
    warm: true,
    measure: onTerminal(OH_MY_ZSH_PROMPT, async (_, startUp) => startUp),
  },
  'Enter to prompt with Oh My Zsh': { files: OH_MY_ZSH, measure: nextPrompt(OH_MY_ZSH_PROMPT) },
  'Enter to prompt with powerlevel10k': {
    files: { '.zshrc': powerlevel('lean') },
    measure: nextPrompt(/^❯ $/),
  },
  'Key to echo with highlighting and suggestions': {
    files: {
      ...LONG_HISTORY,
      '.zshrc': `${LONG_HISTORY['.zshrc']}
        zmodload -s tzsh/highlight tzsh/suggest || { ${SUGGESTIONS}; ${HIGHLIGHTING} }`,
    },
    rounds: 1,
    measure: typing(LONG_LINE),
  },
  "zsh-syntax-highlighting's suite": {
    rounds: 1,
    measure: running(
      '-fec',
      `cd $CHECKOUTS/zsh-syntax-highlighting
      for tests in highlighters/*/test-data; zsh -f tests/test-highlighting.zsh $tests:h:t`,
    ),
  },
  'An autoconf `configure`': {
    files: { 'configure.ac': CONFIGURE, 'Makefile.in': 'CC = @CC@\n' },
    prepare: 'autoconf && autoheader && touch install-sh',
    measure: running('-fc', 'ln -sf zsh .bin/sh; CONFIG_SHELL=~/.bin/sh exec zsh --emulate sh ./configure'),
  },
};

export function setups(checkouts: string, pattern?: string): Promise<void> {
  return compare(TRIALS, pattern, path.resolve(checkouts));
}
