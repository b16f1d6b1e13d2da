// Matches with descriptions, turned into calls of `compadd` that list them in columns.
import { sys } from 'tzsh/module';
import { indexOfUnescaped, unescape } from '../scanner.ts';
import { arrangeRows, type Entry, GAP, type Row } from './rows.ts';

export type { Entry };

/** Entries that share their options. */
export type EntrySet = readonly Entry[];

export interface Layout {
  /** What stands between a name and its description; undefined leaves descriptions out. */
  readonly separator: string | undefined;
  /** Whether names with the same description share a line. */
  readonly grouped: boolean;
  /** The columns that the names on such a line may take. */
  readonly namesWidth: number;
  readonly screenWidth: number;
  /** The sign (`-`, `+` or `--`) that has been typed, if signs are to be left out of the list. */
  readonly hiddenSign: string;
  /** Options for every call. */
  readonly options: readonly string[];
}

/** One call of `compadd`. */
export interface Batch {
  /** Whether it is part of a table, which needs a packed list that is filled column by column. */
  readonly packed: boolean;
  readonly options: readonly string[];
  readonly matches: readonly string[];
  readonly displays: readonly string[];
}

/** Reads `name:description` items. Where `matches` has an element, that is inserted in place of the name. */
export function readEntries(items: readonly string[], matches: readonly string[], options: readonly string[]): Entry[] {
  return items.map((item, index) => {
    const colon = indexOfUnescaped(item, ':');
    const name = unescape(item.slice(0, colon));
    const other = matches.at(index);
    const match = other === undefined ? name : unescape(other.slice(0, indexOfUnescaped(other, ':')));
    return { name, match, description: colon < item.length ? unescape(item.slice(colon + 1)) : undefined, options };
  });
}

function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - sys.textWidth(text)));
}

function truncate(text: string, width: number): string {
  if (sys.isAscii(text)) return text.slice(0, Math.max(0, width));
  let room = width;
  const characters = sys.splitCharacters(text);
  const end = characters.findIndex((character) => (room -= sys.textWidth(character)) < 0);
  return end < 0 ? text : characters.slice(0, end).join('');
}

function shownName({ name }: Entry, { hiddenSign }: Layout): string {
  if (hiddenSign === '') return name;
  return name.replace(hiddenSign.length > 1 ? /^(?:--|[-+])/ : /^[-+]/, '');
}

function plainBatch(entries: EntrySet, layout: Layout, options: readonly string[]): Batch[] {
  if (entries.length === 0) return [];
  const displays = entries.map((entry) => shownName(entry, layout));
  return [{ packed: false, options, matches: entries.map(({ match }) => match), displays }];
}

const optionsOf = (entry: Entry | undefined, layout: Layout): string[] => [
  ...(entry?.options ?? []),
  ...layout.options,
];
const undescribed = (set: EntrySet): Entry[] => set.filter(({ description }) => description === undefined);

/** A line for each described match. */
function layOutLines(sets: readonly EntrySet[], layout: Layout, separator: string): Batch[] {
  const nameWidth = sets.flat().reduce((widest, { name }) => Math.max(widest, sys.textWidth(name)), 0) + GAP;
  let room = layout.screenWidth - nameWidth - 2 * GAP;
  while (room < 0) room += layout.screenWidth;
  const line = (entry: Entry): string =>
    pad(shownName(entry, layout), nameWidth) +
    (separator.length < room ? truncate(separator + entry.description, room) : '');
  return sets.flatMap((set) => {
    const options = optionsOf(set[0], layout);
    const described = set.filter(({ description }) => description !== undefined);
    const lines = plainBatch(described, layout, ['-l', ...options]).map((batch) => ({
      ...batch,
      displays: described.map(line),
    }));
    return [...lines, ...plainBatch(undescribed(set), layout, options)];
  });
}

/** The options, with their group made one that keeps the order of its matches and their duplicates. */
function inFixedOrder(options: readonly string[]): string[] {
  const at = options.findIndex((option) => /^-[JV]/.test(option));
  return at < 0 ? ['-2V-default-', ...options] : options.with(at, `-2V${options[at].slice(2)}`);
}

function withoutHeading(options: readonly string[]): string[] {
  return options.filter((option, index) => !option.startsWith('-X') && options[index - 1] !== '-X');
}

/** A table, added column by column. Empty matches (`-E`) fill its holes and carry its descriptions. */
function layOutTable(rows: readonly Row[], widths: readonly number[], layout: Layout, separator: string): Batch[] {
  const batches: Batch[] = [];
  const fill = (row: Row, count: number, displays: readonly string[]): void => {
    batches.push({
      packed: true,
      options: [`-E${count}`, ...optionsOf(row.entries[0], layout)],
      matches: [],
      displays,
    });
  };
  for (const column of widths.keys()) {
    let holes = 0;
    for (const [index, row] of rows.entries()) {
      const entry = row.entries.at(column);
      if (entry !== undefined) {
        const options = inFixedOrder(optionsOf(entry, layout));
        batches.push({ packed: true, options, matches: [entry.match], displays: [shownName(entry, layout)] });
        continue;
      }
      holes++;
      if (index + 1 < rows.length && rows[index + 1].entries.length <= column) continue;
      fill(rows[index + 1 - holes], holes, []);
      holes = 0;
    }
  }
  const room = widths.reduce((left, width) => left - width, layout.screenWidth - GAP);
  const descriptions = rows.map(({ description }) =>
    description === undefined ? '' : pad(truncate(separator + description, room), room),
  );
  fill(rows[0], rows.length, descriptions);
  return batches;
}

/** The calls that add and list the sets. */
export function layOut(sets: readonly EntrySet[], layout: Layout): Batch[] {
  const { separator } = layout;
  if (separator === undefined || sets.every((set) => set.every(({ description }) => description === undefined))) {
    return sets.flatMap((set) => plainBatch(set, layout, optionsOf(set[0], layout)));
  }
  const table = layout.grouped ? arrangeRows(sets.flat(), layout.namesWidth) : undefined;
  if (table === undefined) return layOutLines(sets, layout, separator);
  return [
    ...layOutTable(table.rows, table.widths, layout, separator),
    ...sets.flatMap((set) => plainBatch(undescribed(set), layout, withoutHeading(optionsOf(set[0], layout)))),
  ];
}
