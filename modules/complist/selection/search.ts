// Incremental search among the matches of menu selection.
import type { Board, Direction, Spot } from './board.ts';

interface SearchState {
  readonly text: string;
  readonly direction: Direction;
  readonly spot: Spot;
  readonly hasFailed: boolean;
  readonly hasWrapped: boolean;
}

/** One search, with the steps that led to where it is. */
export class Search {
  private state: SearchState;
  private readonly earlier: SearchState[] = [];

  constructor(
    private readonly board: Board,
    spot: Spot,
    direction: Direction,
  ) {
    this.state = { text: '', direction, spot, hasFailed: false, hasWrapped: false };
  }

  get text(): string {
    return this.state.text;
  }

  get spot(): Spot {
    return this.state.spot;
  }

  /** What to show below the line. */
  get status(): string {
    const { text, direction, hasFailed, hasWrapped } = this.state;
    return `${hasFailed ? 'failed ' : ''}${hasWrapped ? 'wrapped ' : ''}isearch${direction < 0 ? ' backward' : ''}: ${text}`;
  }

  /** Adds to the text that is sought. */
  extend(text: string): void {
    const { state } = this;
    this.seek({ ...state, text: state.text + text }, state.spot.order);
  }

  /** Goes to the next match. After a failure, it starts again from the other end. */
  repeat(direction: Direction, lastText: string): void {
    const { state, board } = this;
    const text = state.text || (direction === state.direction ? lastText : '');
    const wraps = state.hasFailed && direction === state.direction;
    const start = wraps
      ? direction > 0
        ? 0
        : board.spots.length - 1
      : state.spot.order + (state.text === '' ? 0 : direction);
    this.seek({ ...state, text, direction, hasWrapped: state.hasWrapped || wraps }, start);
  }

  /** Takes back the last step. */
  retreat(): void {
    this.state = this.earlier.pop() ?? this.state;
  }

  private seek(wanted: SearchState, start: number): void {
    const { spots } = this.board;
    let index = start;
    while (index >= 0 && index < spots.length && !spots[index].label.includes(wanted.text)) index += wanted.direction;
    const found: Spot | undefined = spots[index];
    this.earlier.push(this.state);
    this.state = { ...wanted, spot: found ?? wanted.spot, hasFailed: found === undefined };
  }
}
