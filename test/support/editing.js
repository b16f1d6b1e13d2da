// A test of the line editor as a transcript: keys to type, each with the rows that the screen then shows.
import { openTerminal } from './terminal.js';

/** An ava macro. `settings` are those of `openTerminal`, or just its `rc`. */
export async function plays(t, settings, ...steps) {
  const terminal = await openTerminal(t, typeof settings === 'string' ? { rc: settings } : settings);
  for (const [keys, ...rows] of steps) {
    terminal.type(keys);
    await terminal.shows(...rows);
  }
  return terminal;
}

/** Shell code that makes `body` a widget on Ctrl-T. */
export const onControlT = (body) => `w() { ${body} }; zle -N w; bindkey '^T' w`;
