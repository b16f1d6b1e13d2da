// Terminals for tests of completion.
import path from 'node:path';
import { root } from './shell.js';
import { openTerminal } from './terminal.js';

/** Starts our own completion system, whether or not a zsh is installed. */
export const OWN_SYSTEM = `fpath=(${JSON.stringify(path.join(root, 'functions'))}); autoload -Uz compinit; compinit -u`;

/** Types each case's keys on a cleared screen, and expects its rows. */
export async function completes(t, settings, cases) {
  const terminal = await openTerminal(t, { columns: 60, ...settings, rc: `bindkey -e\n${settings.rc}` });
  for (const [keys, ...rows] of cases) {
    terminal.type(`\x05\x15\x0c${keys}`);
    await terminal.shows(...rows);
  }
}
