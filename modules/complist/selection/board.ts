// The list as a surface for the mark to move on.
import type { Layout, Match, Row } from 'tzsh/zsh/complete';

/** A match that can be selected, and where it is. */
export interface Spot {
  readonly match: Match;
  readonly label: string;
  /** Its row, as an index in `Board.rows`, and the column of the screen where it starts. */
  readonly row: number;
  readonly x: number;
  /** Its index in `Board.spots`. */
  readonly order: number;
}

/** Back or forward: up or down, left or right. */
export type Direction = -1 | 1;

/** A heading of several lines as one row for each, so that it can scroll. */
function splitHeading(row: Row): Row[] {
  const lines = row.heading?.split('\n');
  return lines?.length === row.height ? lines.map((heading) => ({ ...row, heading, height: 1 })) : [row];
}

/** Knows which match lies next to which. */
export class Board {
  readonly rows: readonly Row[];
  /** The line of the list on which each row starts, and then the number of lines. */
  readonly tops: number[] = [0];
  /** In reading order. */
  readonly spots: Spot[] = [];
  private readonly spotsByRow: Spot[][] = [];
  private readonly spotsByMatch = new Map<Match, Spot>();

  constructor(readonly layout: Layout) {
    this.rows = layout.rows().flatMap(splitHeading);
    for (const [row, { cells, height }] of this.rows.entries()) {
      const first = this.spots.length;
      let x = 0;
      for (const { match, label, width = 0 } of cells) {
        if (match.kind !== 'filler') this.spots.push({ match, label, row, x, order: this.spots.length });
        x += width;
      }
      this.spotsByRow.push(this.spots.slice(first));
      this.tops.push(this.tops[row] + height);
    }
    for (const spot of this.spots) this.spotsByMatch.set(spot.match, spot);
  }

  spotOf(match: Match): Spot {
    return this.spotsByMatch.get(match) ?? this.spots[0];
  }

  hasSpots(row: number): boolean {
    return this.spotsByRow[row].length > 0;
  }

  /** The spot of `row` that covers column `x`, or else the nearest. */
  at(row: number, x: number): Spot {
    const spots = this.spotsByRow[row];
    return spots.findLast((spot) => spot.x <= x) ?? spots[0];
  }

  /** The next row with a spot, past `row`; undefined at the edge. */
  nextRow(row: number, direction: Direction): number | undefined {
    for (let next = row + direction; next >= 0 && next < this.rows.length; next += direction) {
      if (this.hasSpots(next)) return next;
    }
    return undefined;
  }

  /** The row that one comes to first when going round the edge in `direction`. */
  enteringRow(direction: Direction): number {
    return this.spots[direction > 0 ? 0 : this.spots.length - 1].row;
  }

  /** The spot beside `spot` in its row. */
  beside(spot: Spot, direction: Direction): Spot | undefined {
    const other: Spot | undefined = this.spots[spot.order + direction];
    return other?.row === spot.row ? other : undefined;
  }

  /** The row with a spot that is about `lines` lines away, or the last one before the edge. */
  rowAtDistance(row: number, lines: number, direction: Direction): number {
    let reached = row;
    for (let left = lines; left > 0; left--) reached = this.nextRow(reached, direction) ?? reached;
    return reached;
  }

  /** The first row with a spot that belongs to another group, going round. */
  rowOfOtherGroup(row: number, direction: Direction): number {
    let reached = row;
    do reached = this.nextRow(reached, direction) ?? this.enteringRow(direction);
    while (reached !== row && this.rows[reached].group === this.rows[row].group);
    return reached;
  }
}
