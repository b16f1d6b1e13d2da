// What a person waits for at the prompt: the line editor, the history and completion.
import { execFileSync } from 'node:child_process';
import type { Terminal } from '../screen/terminal.ts';
import { COMPINIT } from '../setups/catalogue.ts';
import { ZSH } from '../setups/home.ts';
import { compare, onTerminal, repeatedly, type Trial } from './trials.ts';

const ENTRIES = 100_000;
const PASTE = `\x1b[200~${': some words that were pasted, fifty bytes a line\n'.repeat(2000)}: end\x1b[201~`;

export const PROMPT = /^> $/;
export const PLAIN = "PS1='> '";
export const LONG_HISTORY = {
  '.zshrc': `${PLAIN} HISTFILE=~/history HISTSIZE=${ENTRIES + 100}`,
  history: `echo oldest entry\n${Array.from({ length: ENTRIES - 1 }, (_, n) => `git commit -m "change ${n}"\n`).join('')}`,
};

/** The echo of a key at the end of `line`. */
export function typing(line: string): Trial['measure'] {
  return onTerminal(PROMPT, async (terminal) => {
    await terminal.time(`${line} x`, / x$/);
    return repeatedly(40, (number) => terminal.time('x', new RegExp(` x{${number + 1}}$`)));
  });
}

/** Enter alone, a pause after its command has been typed. */
function enterAfterTyping(terminal: Terminal): Promise<number> {
  return repeatedly(40, async () => {
    await terminal.time(':', /:$/);
    return repeatedly(1, () => terminal.time('\r', PROMPT));
  });
}

function withLibrary(code: string): Record<string, string> {
  const fpath = execFileSync(ZSH, ['-fc', 'typeset -p fpath'], { encoding: 'utf8', env: {} });
  return { '.zshrc': `${PLAIN}; ${fpath}${code}` };
}

/** Completes `line` twice, and times the second. What is typed after the Tab shows that it has been dealt with. */
function secondTab(line: string): Trial['measure'] {
  return onTerminal(PROMPT, async (terminal) => {
    const complete = async (): Promise<number> => {
      await terminal.time(line, new RegExp(`^> ${line}$`));
      const milliseconds = await repeatedly(1, () => terminal.time('\t@', /^> .*@$/));
      await terminal.time('\x15\x0c', PROMPT);
      await terminal.until(() => terminal.isQuiet);
      return milliseconds;
    };
    await complete();
    return complete();
  });
}

export function interactive(pattern?: string): Promise<void> {
  const plain = { '.zshrc': PLAIN };
  const completing = withLibrary(`${COMPINIT}; LISTMAX=1000`);
  const search = '\x12oldest';
  const trials: Record<string, Trial> = {
    'Key to echo': { files: plain, measure: typing('echo') },
    'Enter to prompt': { files: plain, measure: onTerminal(PROMPT, enterAfterTyping), rounds: 9 },
    'A command and Enter, sent together, to prompt': {
      files: plain,
      rounds: 9,
      measure: onTerminal(PROMPT, (terminal) => repeatedly(40, () => terminal.time(':\r', PROMPT))),
    },
    'A 100 KB paste': { files: plain, measure: onTerminal(PROMPT, (terminal) => terminal.time(PASTE, /: end$/)) },
    'First prompt, with no history': {
      files: plain,
      measure: onTerminal(PROMPT, async (_, startUp) => startUp),
    },
    'First prompt, with 100,000 history entries, and a search for the oldest': {
      files: LONG_HISTORY,
      measure: onTerminal(
        PROMPT,
        async (terminal, startUp) => startUp + (await terminal.time(`${search}\x05`, /entry$/)),
      ),
    },
    'That history search alone': {
      files: LONG_HISTORY,
      measure: onTerminal(PROMPT, (terminal) => terminal.time(`${search}\x05`, /entry$/)),
    },
    'A warm `compinit`': {
      files: withLibrary(`typeset -F SECONDS=0; ${COMPINIT}; print $((SECONDS * 1000))`),
      warm: true,
      measure: onTerminal(PROMPT, async (terminal) => parseFloat(terminal.text)),
    },
    '`git <Tab>`, the second time': { files: completing, warm: true, measure: secondTab('git ') },
    'Tab in a folder of 20,000 files': {
      files: completing,
      prepare: 'mkdir many; touch many/file-{00001..20000}',
      warm: true,
      measure: secondTab('ls many/'),
    },
  };
  return compare(trials, pattern);
}
