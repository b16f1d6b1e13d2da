// Times the echo of a key on a 200-character line with a 100,000-entry history: tzsh with its highlighting and
// suggestions, beside zsh with the plugins whose files are given as arguments.
import path from 'node:path';
import { Terminal } from './screen/terminal.ts';

const ENTRIES = 100_000;
const KEYS = 60;
const LINE = 'git log --oneline "$HOME/src" | grep -v $(whoami) && '.repeat(4).slice(0, 195) + ' ; : ';
const history = Array.from({ length: ENTRIES }, (_, number) => `git commit -m "change ${number}"\n`).join('');

/** The median time in milliseconds from a key to its echo. */
async function measure(shell: string, setUp: string): Promise<number> {
  const zshrc = `PS1='> ' HISTFILE=~/history HISTSIZE=${ENTRIES}\n${setUp}\n`;
  const terminal = new Terminal(shell, { '.zshrc': zshrc, history }, 300, 10);
  try {
    await terminal.type('', /^> $/);
    await terminal.type(`${LINE}x`, / : x$/);
    const times: number[] = [];
    for (let count = 2; count < KEYS + 2; count++) {
      // A typist's pause, in which work left from the last key can end.
      await new Promise((resolve) => setTimeout(resolve, 100));
      const start = performance.now();
      await terminal.type('x', new RegExp(` x{${count}}$`));
      times.push(performance.now() - start);
    }
    return times.toSorted((left, right) => left - right)[KEYS / 2];
  } finally {
    terminal.close();
  }
}

async function main(plugins: readonly string[]): Promise<void> {
  const sources = plugins.map((file) => `source '${path.resolve(file).replaceAll("'", "'\\''")}'`);
  const theirs = await measure('zsh', sources.join('\n'));
  const ours = await measure(path.resolve('bin/tzsh'), 'zmodload tzsh/highlight tzsh/suggest');
  console.log(`zsh ${theirs.toFixed(1)} ms, tzsh ${ours.toFixed(1)} ms: ${(theirs / ours).toFixed(1)} times as fast`);
}

if (process.argv.length > 2) void main(process.argv.slice(2));
else {
  console.error('usage: npm run check-typing -- PLUGIN-FILE...');
  process.exitCode = 2;
}
