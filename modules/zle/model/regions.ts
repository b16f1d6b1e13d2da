// `$region_highlight`: stretches of the line, counted in characters, that follow the text as it is edited.
import { type Colour, type Highlight, sys } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';

/** One element. */
export interface Region {
  start: number;
  end: number;
  /** Its offsets count `$PREDISPLAY` too. */
  readonly withPredisplay: boolean;
  readonly highlight: Highlight;
  /** All that follows the offsets, as it is read back. */
  readonly description: string;
}

const ELEMENT = /^(P?)\s*(-?\d+)?\s*(-?\d+)?\s*((?:(?!,?memo=)\S)*),?\s*(?:memo=([^\s,\0]*))?/;
const COLOUR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const EFFECTS = ['bold', 'faint', 'standout', 'underline', 'italic'] as const;

/** A colour as `#rrggbb`, or by its name or number. */
export function nameColour(colour: Colour): string {
  if (typeof colour !== 'object') return colour === 'default' ? colour : (COLOUR_NAMES[colour] ?? String(colour));
  return `#${((colour.red << 16) | (colour.green << 8) | colour.blue).toString(16).padStart(6, '0')}`;
}

function describe({ attributes, layer, opacity }: Highlight): string {
  const words: string[] = [];
  if (attributes.foreground !== undefined) words.push(`fg=${nameColour(attributes.foreground)}`);
  if (attributes.background !== undefined) words.push(`bg=${nameColour(attributes.background)}`);
  const hasWeight = attributes.bold || attributes.faint;
  for (const effect of EFFECTS) {
    const isImplied = effect === 'faint' ? attributes.bold !== undefined : effect === 'bold' && hasWeight;
    if (attributes[effect]) words.push(effect);
    else if (attributes[effect] === false && !isImplied) words.push(`no${effect}`);
  }
  if (opacity) words.push(`opacity=${opacity.foreground}%/${opacity.background}%`);
  if (layer !== undefined) words.push(`layer=${layer}`);
  return words.join(',') || 'none';
}

/** The highlighted regions of the line. */
export class Regions {
  list: Region[] = [];
  /** The elements as they were last read or assigned. Plugins append one at a time, so most need no parsing. */
  private texts: string[] | undefined = [];

  constructor(private readonly editor: LineEditor) {}

  get elements(): readonly string[] {
    return (this.texts ??= this.list.map(toElement));
  }

  set elements(elements: readonly string[]) {
    const { list, elements: old } = this;
    this.list = elements.map((element, index) => (element === old[index] ? list[index] : this.parse(element)));
    this.texts = elements.map((element, index) => (element === old[index] ? element : toElement(this.list[index])));
  }

  clear(): void {
    this.list = [];
    this.texts = undefined;
  }

  /** Moves the regions for a replacement that is about to be made. */
  adjust(start: number, end: number, text: string): void {
    if (this.list.length === 0) return;
    const { line, display } = this.editor;
    const lead = sys.countCharacters(display.predisplay);
    const [from, to, added] = [line.toCharacters(start), line.toCharacters(end), sys.countCharacters(text)];
    const move = (offset: number, origin: number): number => {
      const position = offset - origin;
      if (position < from) return offset;
      return origin + Math.max(from, position - (to - from)) + added;
    };
    for (const region of this.list) {
      const origin = region.withPredisplay ? lead : 0;
      const endsPredisplay = lead > 0 && from === 0 && region.end === origin;
      region.start = move(region.start, origin);
      if (!endsPredisplay) region.end = move(region.end, origin);
    }
    this.texts = undefined;
  }

  private parse(element: string): Region {
    const [, flag, start = '-1', end = '-1', style, memo] = ELEMENT.exec(element) ?? [];
    const highlight = this.editor.display.looks.parse(style);
    const description = describe(highlight) + (memo === undefined ? '' : ` memo=${memo}`);
    return { start: Number(start), end: Number(end), withPredisplay: flag === 'P', highlight, description };
  }
}

function toElement({ withPredisplay, start, end, description }: Region): string {
  return `${withPredisplay ? 'P' : ''}${start} ${end} ${description}`;
}
