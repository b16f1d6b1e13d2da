// Lays the groups of matches out as rows of the screen.
import type { ModuleShell } from 'tzsh/module';
import type { Group } from '../matches/group.ts';
import type { Match } from '../matches/match.ts';
import type { MatchSet } from '../matches/set.ts';
import { evenGrid, type Grid, packedGrid, spanOf, stretched } from './grid.ts';
import { clip, expandFormat, heightOf, labelOf, typeMarkOf, widthOf } from './text.ts';

/** A match in its place in the list. */
export interface Cell {
  readonly match: Match;
  readonly label: string;
  /** The character for its file's type, if that is shown. */
  readonly mark: string;
  /** The columns that are its to fill, the gutter included; undefined if it has the line to itself. */
  readonly width: number | undefined;
}

/** An explanation, or matches side by side. It takes more than one line of the screen if it wraps. */
export interface Row {
  readonly group: string;
  readonly height: number;
  readonly heading: string | undefined;
  readonly cells: readonly Cell[];
  /** The widths of its group's columns, which the last rows may not all reach. */
  readonly widths: readonly number[];
}

/** What to put in a list. */
export interface ListContents {
  /** Lists hidden matches too, as menu selection does. */
  readonly hidden?: boolean;
  /** Lists no matches, but only these kinds of heading. */
  readonly only?: { readonly explanations: boolean; readonly messages: boolean };
}

/** A list. Its size is known at once, and its rows are made only if it is shown. */
export interface Layout {
  readonly lineCount: number;
  readonly matchCount: number;
  rows(): Row[];
  /** Where a match comes among those that are listed, from 1. */
  numberOf(match: Match): number;
}

/** One group's part of the list. */
class Block {
  private fitted: Grid | undefined = undefined;
  /** The rows above the columns. */
  private readonly leadingRows: Row[];
  private readonly inColumns: readonly Match[];
  /** The widths of their labels. */
  private readonly labelWidths: readonly number[];
  private readonly isPacked: boolean;
  private readonly rowsFirst: boolean;
  private readonly showsTypes: boolean;
  readonly listed: readonly Match[];

  constructor(
    private readonly shell: ModuleShell,
    private readonly group: Group,
    private readonly contents: ListContents,
    private readonly screen: number,
    private readonly everything: () => string,
  ) {
    this.isPacked = group.added.every((match) => match.batch.packed);
    this.rowsFirst = group.added.every((match) => match.batch.rowsFirst);
    this.showsTypes = shell.options.current.listTypes;
    const listed = group.matches.filter((match) => this.isListed(match));
    const isWide = (match: Match): boolean => match.hasOwnLine || (match.kind === 'all' && match.display === undefined);
    this.listed = listed;
    this.inColumns = listed.filter((match) => !isWide(match));
    this.leadingRows = [...this.headings(), ...listed.filter(isWide).map((match) => this.ownRow(match))];
    this.labelWidths = this.inColumns.map((match) => widthOf(labelOf(shell, match)));
  }

  get span(): number {
    return this.inColumns.length === 0 ? 0 : spanOf(this.grid);
  }

  get lineCount(): number {
    const { rows, widths } = this.unmarkedGrid() ?? this.grid;
    if (widths.length > 1) return this.leadingRows.reduce((sum, row) => sum + row.height, rows);
    return this.rows(this.span).reduce((sum, row) => sum + row.height, 0);
  }

  /** `span` is that of the widest block. */
  rows(span: number): Row[] {
    const { rows, widths } = stretched(this.grid, span);
    const gridRows = Array.from({ length: rows }, (_, row): Row => {
      const cells = widths.flatMap((width, column) => {
        const match: Match | undefined =
          this.inColumns[this.rowsFirst ? row * widths.length + column : column * rows + row];
        return match === undefined ? [] : { match, label: labelOf(this.shell, match), mark: this.markOf(match), width };
      });
      const height = widths.length > 1 ? 1 : heightOf(cells[0].label + cells[0].mark, this.screen);
      return { group: this.group.name, height, heading: undefined, cells, widths };
    });
    return [...this.leadingRows, ...gridRows];
  }

  private get grid(): Grid {
    return (this.fitted ??= this.fit());
  }

  private fit(): Grid {
    const { inColumns, labelWidths, screen } = this;
    const even = evenGrid(inColumns.length, this.widest(), screen);
    if (!this.isPacked || inColumns.length === 0) return even;
    const sizes = inColumns.map((match, index) => labelWidths[index] + this.markOf(match).length);
    return packedGrid(even, sizes, screen, this.rowsFirst);
  }

  /** The grid without marks, if they could not change its shape. Finding them out takes a look at each file. */
  private unmarkedGrid(): Grid | undefined {
    if (this.isPacked) return undefined;
    const [bare, marked] = [0, 1].map((mark) =>
      evenGrid(this.inColumns.length, this.widestLabel() + mark, this.screen),
    );
    return bare.widths.length === marked.widths.length ? bare : undefined;
  }

  private isListed({ batch, isRepeat, text, display }: Match): boolean {
    if (this.contents.only !== undefined) return false;
    return !(batch.hidden || isRepeat) || (this.contents.hidden === true && (display ?? text) !== '');
  }

  private markOf(match: Match): string {
    return this.showsTypes ? typeMarkOf(match) : '';
  }

  private widestLabel(): number {
    return this.labelWidths.reduce((widest, width) => Math.max(widest, width), 0);
  }

  /** A file's type is looked up only if its mark could make it the widest. */
  private widest(): number {
    const widest = this.widestLabel();
    const isMarked = this.inColumns.some((match, index) => this.labelWidths[index] === widest && this.markOf(match));
    return widest + Number(isMarked);
  }

  private headings(): Row[] {
    const { explanations = true, messages = true } = this.contents.only ?? {};
    return this.group.explanations
      .filter(({ count, isMessage }) => (isMessage ? messages : explanations && count > 0))
      .map(({ text, count, isMessage }) => {
        const { output, plain } = expandFormat(this.shell, text, { n: String(isMessage ? -1 : count) });
        return { group: this.group.name, height: heightOf(plain, this.screen), heading: output, cells: [], widths: [] };
      });
  }

  private ownRow(match: Match): Row {
    const label = match.display === undefined ? this.everything() : labelOf(this.shell, match);
    const cells = [{ match, label, mark: '', width: undefined }];
    return { group: this.group.name, height: heightOf(label, this.screen), heading: undefined, cells, widths: [] };
  }
}

/** What `compadd -C` shows: as many of the matches as fit on a line. */
function summarize(shell: ModuleShell, matches: MatchSet, screen: number): string {
  const words = matches.all().filter((match) => match.kind === 'word' && !match.isRepeat);
  const text = words.map((match) => shell.quoting.visible(match.text)).join(' ');
  return widthOf(text) < screen - 5 ? text : `${clip(text, screen - 7)}...`;
}

/** The list of `matches` on the terminal as wide as it is now. */
export function layOut(shell: ModuleShell, matches: MatchSet, contents: ListContents = {}): Layout {
  const screen = shell.parameters.getInteger('COLUMNS') || 80;
  const everything = (): string => summarize(shell, matches, screen);
  const blocks = matches.groups.map((group) => new Block(shell, group, contents, screen, everything));
  return {
    lineCount: blocks.reduce((sum, block) => sum + block.lineCount, 0),
    matchCount: blocks.reduce((sum, block) => sum + block.listed.length, 0),
    numberOf: (match) => blocks.flatMap((block) => block.listed).indexOf(match) + 1,
    rows() {
      const span = Math.max(...blocks.map((block) => block.span));
      return blocks.flatMap((block) => block.rows(span));
    },
  };
}
