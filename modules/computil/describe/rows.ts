// Puts names that have the same description on the same line.
import { sys } from 'tzsh/module';

/** The space between two columns. */
export const GAP = 2;

export interface Entry {
  /** What the list shows. */
  readonly name: string;
  /** What is inserted. */
  readonly match: string;
  readonly description: string | undefined;
  /** Options for `compadd`. */
  readonly options: readonly string[];
}

export interface Row {
  /** The widest first. */
  readonly entries: readonly Entry[];
  /** Where names take several rows, only the last has it. */
  readonly description: string | undefined;
}

export interface Table {
  readonly rows: readonly Row[];
  /** Of each column of names, with its gap. */
  readonly widths: readonly number[];
}

const widthOf = ({ name }: Entry): number => sys.textWidth(name) + GAP;

const byFirstName = (left: readonly Entry[], right: readonly Entry[]): number =>
  sys.collate(left[0].name, right[0].name);

function breakIntoRows(family: readonly Entry[], columns: number, width: number): Row[] {
  const lines: Entry[][] = [];
  let used = Infinity;
  for (const entry of family) {
    used += widthOf(entry);
    if (used >= width || lines[lines.length - 1].length === columns) {
      lines.push([]);
      used = widthOf(entry);
    }
    lines[lines.length - 1].unshift(entry);
  }
  const sorted = lines.map((line) => line.sort((left, right) => widthOf(right) - widthOf(left))).sort(byFirstName);
  return sorted.map((entries, index) => ({
    entries,
    description: index === lines.length - 1 ? family[0].description : undefined,
  }));
}

/** The table of the described entries with most columns that fits `width`. Undefined if no two would share a row. */
export function arrangeRows(entries: readonly Entry[], width: number): Table | undefined {
  const families = new Map<string, Entry[]>();
  let largest = 0;
  for (const entry of entries) {
    if (entry.description === undefined) continue;
    const family = families.get(entry.description) ?? [];
    families.set(entry.description, family);
    largest = Math.max(largest, family.push(entry));
  }
  for (let columns = Math.min(largest, Math.floor(width / GAP)); columns > 1; columns--) {
    const blocks = [...families.values()].map((family) => breakIntoRows(family, columns, width));
    const rows = blocks.sort((left, right) => byFirstName(left[0].entries, right[0].entries)).flat();
    const widths: number[] = [];
    for (const row of rows) {
      for (const [column, entry] of row.entries.entries())
        widths[column] = Math.max(widths[column] ?? 0, widthOf(entry));
    }
    if (widths.length < 2) return undefined;
    if (widths.reduce((sum, each) => sum + each) <= width) return { rows, widths };
  }
  return undefined;
}
