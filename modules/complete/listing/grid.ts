// Arranges a group's matches in columns.

/** The blank columns between one match and the next. */
export const GUTTER = 2;

/** A number of rows and columns, and the width of each column with its gutter. */
export interface Grid {
  readonly rows: number;
  readonly widths: readonly number[];
  /** Whether the columns have their own widths, so that they are not to be stretched. */
  readonly isPacked: boolean;
}

/** Equal columns for `count` matches, of which the widest takes `widest`. */
export function evenGrid(count: number, widest: number, screen: number): Grid {
  const columns = Math.max(Math.min(Math.floor(screen / (widest + GUTTER)), count), 1);
  const width = widest + GUTTER > screen ? 1 : widest + GUTTER;
  return { rows: Math.ceil(count / columns), widths: Array.from({ length: columns }, () => width), isPacked: false };
}

function packInto(columns: number, sizes: readonly number[], screen: number, rowsFirst: boolean): Grid | undefined {
  const rows = Math.ceil(sizes.length / columns);
  const widths: number[] = [];
  let total = 0;
  for (let index = 0; index < sizes.length; index++) {
    const column = rowsFirst ? index % columns : Math.floor(index / rows);
    const growth = sizes[index] + (column === columns - 1 ? 0 : GUTTER) - (widths[column] ??= 0);
    if (growth <= 0) continue;
    widths[column] += growth;
    total += growth;
    if (total >= screen) return undefined;
  }
  return { rows, widths, isPacked: true };
}

/** Columns of different widths, if that takes fewer rows than `even` does. */
export function packedGrid(even: Grid, sizes: readonly number[], screen: number, rowsFirst: boolean): Grid {
  const narrowest = sizes.reduce((least, size) => Math.min(least, size), screen);
  for (let columns = Math.floor(screen / (narrowest + GUTTER)); columns > even.widths.length; columns--) {
    const packed = packInto(columns, sizes, screen, rowsFirst);
    if (packed !== undefined)
      return packed.rows < even.rows && packed.widths.length > even.widths.length ? packed : even;
  }
  return even;
}

/** The columns from the left edge of a grid to the end of its last match. */
export function spanOf({ widths }: Grid): number {
  return widths.reduce((sum, width) => sum + width, 0) - GUTTER;
}

/** Equal columns, widened to reach as far as the widest group does. */
export function stretched(grid: Grid, span: number): Grid {
  if (grid.isPacked || grid.widths.length < 2) return grid;
  const extra = Math.floor((span - spanOf(grid)) / grid.widths.length);
  return { ...grid, widths: grid.widths.map((width) => width + extra) };
}
