// The widgets that move the mark in menu selection.
import type { Board, Direction, Spot } from './board.ts';

/** The selected spot, and the column that moving up and down aims for. */
export interface Mark {
  readonly spot: Spot;
  readonly aim: number;
}

/** Gives the mark's new place. `screenful` is how many lines of the list are shown. */
export type Movement = (board: Board, mark: Mark, screenful: number) => Mark;

/** A mark that aims for its own column. */
export function markAt(spot: Spot): Mark {
  return { spot, aim: spot.x };
}

function toRow(board: Board, row: number, { aim }: Mark): Mark {
  return { spot: board.at(row, aim), aim };
}

/** Past the edge, it goes on in the next column. */
function vertically(direction: Direction): Movement {
  return (board, mark) => {
    const row = board.nextRow(mark.spot.row, direction);
    if (row !== undefined) return toRow(board, row, mark);
    const spot = board.at(board.enteringRow(direction), mark.aim);
    return markAt((spot.x === mark.aim ? board.beside(spot, direction) : undefined) ?? spot);
  };
}

/** Past the edge, it goes on in the next row. */
function horizontally(direction: Direction): Movement {
  return (board, { spot }) => {
    const next = board.beside(spot, direction);
    if (next !== undefined) return markAt(next);
    const wrapped = markAt(board.at(spot.row, direction > 0 ? 0 : Infinity));
    return toRow(board, board.nextRow(spot.row, direction) ?? spot.row, wrapped);
  };
}

function byScreenful(direction: Direction): Movement {
  return (board, mark, screenful) => {
    const row = board.rowAtDistance(mark.spot.row, Math.max(screenful - 1, 1), direction);
    return toRow(board, row === mark.spot.row ? board.enteringRow(direction) : row, mark);
  };
}

function byGroup(direction: Direction): Movement {
  return (board, mark) => toRow(board, board.rowOfOtherGroup(mark.spot.row, direction), mark);
}

const TABLE: readonly (readonly [widgets: string, movement: Movement])[] = [
  ['down-history down-line-or-history vi-down-line-or-history down-line-or-search', vertically(1)],
  ['up-history up-line-or-history vi-up-line-or-history up-line-or-search', vertically(-1)],
  ['forward-char vi-forward-char', horizontally(1)],
  ['backward-char vi-backward-char', horizontally(-1)],
  ['forward-word vi-forward-word vi-forward-word-end emacs-forward-word', byScreenful(1)],
  ['backward-word vi-backward-word emacs-backward-word', byScreenful(-1)],
  ['vi-forward-blank-word vi-forward-blank-word-end', byGroup(1)],
  ['vi-backward-blank-word', byGroup(-1)],
  ['beginning-of-history', (board, mark) => toRow(board, board.enteringRow(1), mark)],
  ['end-of-history', (board, mark) => toRow(board, board.enteringRow(-1), mark)],
  [
    'beginning-of-buffer-or-history beginning-of-line beginning-of-line-hist vi-beginning-of-line',
    (board, { spot }) => markAt(board.at(spot.row, 0)),
  ],
  [
    'end-of-buffer-or-history end-of-line end-of-line-hist vi-end-of-line',
    (board, { spot }) => ({ spot: board.at(spot.row, Infinity), aim: Infinity }),
  ],
];

/** The movement that a widget stands for, if it is one. */
export function movementOf(widget: string): Movement | undefined {
  return TABLE.find(([widgets]) => widgets.split(' ').includes(widget))?.[1];
}
