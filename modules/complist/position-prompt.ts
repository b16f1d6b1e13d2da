// $LISTPROMPT and $MENUPROMPT, which tell how far a long list has been scrolled.
import type { ModuleShell } from 'tzsh/module';
import { expandFormat, type Layout } from 'tzsh/zsh/complete';

/** A place in a list. Lines and matches are counted from 1. */
export interface Position {
  readonly line: number;
  readonly match: number;
  readonly isAtTop: boolean;
}

const FRACTION_WIDTH = 9;
const PLACE_WIDTH = 6;

/** The prompt for a position, cut to fit a screen that is `columns` wide. */
export function positionPrompt(
  shell: ModuleShell,
  format: string,
  layout: Layout,
  position: Position,
  columns: number,
): string {
  const { lineCount, matchCount } = layout;
  const l = `${position.line}/${lineCount}`;
  const m = `${position.match}/${matchCount}`;
  const percent = `${Math.floor((position.line * 100) / lineCount)}%`;
  const p = position.line === lineCount ? 'Bottom' : position.isAtTop ? 'Top' : percent;
  const padded = { L: l.padEnd(FRACTION_WIDTH), M: m.padEnd(FRACTION_WIDTH), P: p.padStart(3).padEnd(PLACE_WIDTH) };
  return expandFormat(shell, format, { l, m, p, ...padded }, columns - 2).output + shell.screen.sequence('sgr0');
}
