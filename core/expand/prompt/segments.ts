// A prompt's text, with the room that each stretch of it takes: measuring and truncating.
import * as sys from '../../sys/index.ts';

/** A stretch of a prompt. */
export interface PromptSegment {
  readonly text: string;
  /** Given for an escape sequence or the inside of `%{...%}`: the columns that it is said to take, mostly 0. */
  readonly width?: number;
}

/** The options that measuring depends on. `shell.options` is one. */
export interface Measure {
  readonly multibyte: boolean;
}

const TAB_STOP = 8;

/** The segments cut into single characters, each with its width. What has a width of its own stays whole. */
function cells(segments: readonly PromptSegment[], measure: Measure): { segment: PromptSegment; width: number }[] {
  return segments.flatMap((segment) => {
    if (segment.width !== undefined) return { segment, width: segment.width };
    const characters = measure.multibyte ? sys.splitCharacters(segment.text) : segment.text.split('');
    return characters.map((text) => ({ segment: { text }, width: characterWidth(text) }));
  });
}

function characterWidth(character: string): number {
  const width = character.length === 1 ? 1 : sys.wcwidth(sys.decodeCharacter(character, 0).code);
  return width < 0 ? 1 : width;
}

/** The column at which the segments leave the cursor, on a terminal that has `columns` of them. */
export function finalColumn(segments: readonly PromptSegment[], columns: number, measure: Measure): number {
  let column = 0;
  for (const { text, width: stated } of segments) {
    if (stated !== undefined) column += stated;
    for (let index = 0; stated === undefined && index < text.length;) {
      const length = measure.multibyte ? sys.characterLength(text, index) : 1;
      const width = length === 1 ? 1 : characterWidth(text.slice(index, index + length));
      if (text[index] === '\n') column = 0;
      else if (text[index] === '\t') column += TAB_STOP - (column % TAB_STOP);
      else column = column + width > columns ? width : column + width;
      index += length;
    }
  }
  return column === columns ? 0 : column;
}

/** How to shorten a stretch of prompt. */
export interface Truncation {
  readonly width: number;
  /** The end that loses text. */
  readonly side: 'left' | 'right';
  /** What stands for the lost text. */
  readonly marker: string;
}

/** The segments, shortened to fit. Escape sequences are all kept, since they take no room. */
export function truncate(segments: PromptSegment[], how: Truncation, measure: Measure): PromptSegment[] {
  const all = cells(segments, measure);
  const total = (list: typeof all): number => list.reduce((sum, cell) => sum + cell.width, 0);
  if (total(all) <= how.width) return segments;
  const marker = { text: how.marker };
  const room = how.width - total(cells([marker], measure));
  // A combining character has no width, and goes or stays with the one before it.
  let left = how.side === 'left' ? total(all) - room : room;
  let cut = 0;
  while (cut < all.length && (left > 0 || (cut > 0 && all[cut].width === 0 && all[cut].segment.width === undefined))) {
    left -= all[cut++].width;
  }
  const before = all.slice(0, cut).map((cell) => cell.segment);
  const after = all.slice(cut).map((cell) => cell.segment);
  const isSequence = (segment: PromptSegment): boolean => segment.width === 0;
  return how.side === 'left'
    ? [marker, ...before.filter(isSequence), ...after]
    : [...before, marker, ...after.filter(isSequence)];
}
