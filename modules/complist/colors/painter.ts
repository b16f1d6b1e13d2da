// Writes the rows of a list, in colour if that is asked for.
import type { ModuleShell } from 'tzsh/module';
import { type Cell, GUTTER, type Match, type Row, widthOf } from 'tzsh/zsh/complete';
import { Palette } from './palette.ts';

/** Turns rows into text for the terminal, under the colours in force when it is made. */
export class Painter {
  private readonly palette: Palette | undefined;

  constructor(private readonly shell: ModuleShell) {
    const specification = shell.parameters.get('ZLS_COLORS') ?? shell.parameters.get('ZLS_COLOURS');
    this.palette = specification === undefined ? undefined : new Palette(shell, specification);
  }

  /** One row, with the `selected` match marked if it is there. */
  row({ heading, cells, group, widths }: Row, selected?: Match): string {
    if (heading !== undefined) return heading;
    const texts = cells.map((cell) =>
      cell.match === selected ? this.selectedCell(cell, group) : this.cell(cell, group),
    );
    // Columns that the row does not reach are filled too, for the sake of a background colour.
    for (const width of widths.slice(cells.length)) texts.push(this.blank(width - GUTTER, group));
    return texts.join(this.blank(GUTTER, group));
  }

  private cell(cell: Cell, group: string): string {
    const { palette } = this;
    const mark =
      cell.mark === '' || palette === undefined ? cell.mark : palette.paint(cell.mark, palette.code('tc', group));
    return (palette?.paintLabel(cell, group) ?? cell.label) + mark + this.blank(paddingOf(cell), group);
  }

  private selectedCell(cell: Cell, group: string): string {
    const { palette, shell } = this;
    const text = cell.label + cell.mark + ' '.repeat(paddingOf(cell));
    if (palette !== undefined) return palette.paint(text, palette.code('ma', group));
    return shell.screen.sequence('smso') + text + shell.screen.sequence('rmso');
  }

  private blank(width: number, group: string): string {
    const spaces = ' '.repeat(Math.max(width, 0));
    return spaces === '' ? '' : (this.palette?.paint(spaces, this.palette.code('sp', group)) ?? spaces);
  }
}

function paddingOf({ label, mark, width = 0 }: Cell): number {
  return Math.max(width - GUTTER - widthOf(label) - mark.length, 0);
}
