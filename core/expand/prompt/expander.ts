// Walks a prompt once, from left to right. Prompts change too often, after substitution, to be worth compiling.
import { type Shell, TerminalType } from '../../state/index.ts';
import {
  type Colour,
  highlightGroup,
  parseColour,
  parseHighlight,
  PLAIN_ATTRIBUTES,
  type TextAttributes,
} from './attributes.ts';
import { describe, formatNow, holds } from './facts.ts';
import type { PromptSettings, RenderedPrompt } from './index.ts';
import { finalColumn, type PromptSegment, truncate, type Truncation } from './segments.ts';
import { Styler } from './styler.ts';

/** Whether the text being walked is shown, or is the branch of a condition that was not chosen. */
type Mode = 'show' | 'skip';

const SWITCHES = new Map<string, TextAttributes>([
  ['B', { bold: true }],
  ['b', { bold: false }],
  ['U', { underline: true }],
  ['u', { underline: false }],
  ['S', { standout: true }],
  ['s', { standout: false }],
  ['f', { foreground: 'default' }],
  ['k', { background: 'default' }],
]);

function isDigit(character: string | undefined): boolean {
  return character !== undefined && character >= '0' && character <= '9';
}

/** Expands the escapes of one prompt. */
export class PromptExpander {
  private readonly segments: PromptSegment[] = [];
  private readonly percent: boolean;
  private readonly bang: boolean;
  private attributes: TextAttributes;
  private index = 0;
  /** How many `%{` are open. */
  private literalDepth = 0;
  private hasOwnSequences = false;

  constructor(
    private readonly shell: Shell,
    private readonly text: string,
    private readonly settings: PromptSettings,
  ) {
    this.percent = settings.percent ?? shell.options.promptPercent;
    this.bang = settings.bang ?? shell.options.promptBang;
    this.attributes = settings.attributes ?? {};
  }

  render(): RenderedPrompt {
    this.group('', 'show');
    return { segments: this.segments, attributes: this.attributes };
  }

  /** Walks up to and over the character `end`. A truncation lasts until the next one, or the end of its group. */
  private group(end: string, mode: Mode): void {
    const { text, segments } = this;
    let pending: { readonly start: number; readonly how: Truncation } | undefined;
    const finishTruncation = (): void => {
      if (pending === undefined) return;
      const shortened = truncate(segments.splice(pending.start), pending.how, this.shell.options);
      for (const segment of shortened) segments.push(segment);
    };
    while (this.plainText(end, mode) && text[this.index++] !== end) {
      const count = this.count();
      const letter = text.charAt(this.index++);
      if (letter === '(') this.condition(count, mode);
      else if (letter === '<' || letter === '>' || letter === '[') {
        finishTruncation();
        const how = this.truncation(letter, count);
        pending = mode === 'show' && how.width > 0 ? { start: segments.length, how } : undefined;
      } else if (mode === 'show') this.escape(letter, count ?? 0);
      else if ('DFKH'.includes(letter)) this.braced();
    }
    finishTruncation();
  }

  /** Walks to the next escape or `end`, and says whether there is one. */
  private plainText(end: string, mode: Mode): boolean {
    const { text, percent } = this;
    const start = this.index;
    let stop = start;
    while (stop < text.length && text[stop] !== end && !(percent && text[stop] === '%')) stop++;
    this.index = stop;
    if (mode === 'show' && stop > start) this.addWritten(text.slice(start, stop));
    return stop < text.length;
  }

  private addWritten(written: string): void {
    if (written.includes('\x1b')) this.forgetWhatIsOff();
    const event = (bangs: string): string => (bangs === '!' ? (describe(this.shell, '!', 0) ?? '') : '!');
    this.add(this.bang ? written.replace(/!!?/g, event) : written);
  }

  /** The user's own escape sequence may have turned anything on. */
  private forgetWhatIsOff(): void {
    this.hasOwnSequences = true;
    const entries = Object.entries(this.attributes);
    this.attributes = Object.fromEntries(entries.filter(([, value]) => value !== false && value !== 'default'));
  }

  private add(text: string): void {
    if (text !== '') this.segments.push(this.literalDepth > 0 ? { text, width: 0 } : { text });
  }

  private addSequence(text: string, width = 0): void {
    if (text !== '' || width > 0) this.segments.push({ text, width });
  }

  /** The number after a `%`. A minus sign alone is -1. */
  private count(): number | undefined {
    if (this.text[this.index] !== '-') return this.digits();
    this.index++;
    return -(this.digits() ?? 1);
  }

  private digits(): number | undefined {
    const start = this.index;
    while (isDigit(this.text[this.index])) this.index++;
    return this.index === start ? undefined : Number(this.text.slice(start, this.index));
  }

  /** Walks over the next `end`, and returns what came before it. A backslash quotes any character. */
  private delimited(end: string): string {
    const { text } = this;
    let inside = '';
    for (; this.index < text.length && text[this.index] !== end; this.index++) {
      if (text[this.index] === '\\' && this.index + 1 < text.length) this.index++;
      inside += text[this.index];
    }
    this.index++;
    return inside;
  }

  private braced(): string | undefined {
    if (this.text[this.index] !== '{') return undefined;
    this.index++;
    return this.delimited('}');
  }

  private column(): number {
    return finalColumn(this.segments, this.columns(), this.shell.options);
  }

  private columns(): number {
    return this.shell.parameters.specialInteger('COLUMNS');
  }

  private condition(before: number | undefined, mode: Mode): void {
    const count = this.digits() ?? before ?? 0;
    const letter = this.text.charAt(this.index++);
    const separator = this.text.charAt(this.index++);
    const result = mode === 'skip' ? undefined : this.test(letter, count);
    this.group(separator, result === true ? 'show' : 'skip');
    this.group(')', result === false ? 'show' : 'skip');
  }

  private test(letter: string, count: number): boolean | undefined {
    if (letter !== 'l') return holds(this.shell, letter, Math.abs(count));
    return count < 0 ? this.columns() - this.column() >= -count : this.column() >= count;
  }

  private truncation(letter: '<' | '>' | '[', before: number | undefined): Truncation {
    const count = (letter === '[' ? this.digits() : undefined) ?? before ?? 0;
    const direction = letter === '[' && this.text[this.index] !== ']' ? this.text[this.index++] : letter;
    const marker = this.delimited(letter === '[' ? ']' : letter);
    const fromMargin = count < 0 || Object.is(count, -0);
    const width = fromMargin ? Math.max(this.columns() - this.column() + count, 1) : count;
    return { width, side: direction === '<' ? 'left' : 'right', marker };
  }

  private escape(letter: string, count: number): void {
    const { shell } = this;
    switch (letter) {
      case '{':
        this.literalDepth++;
        return this.addSequence('', count);
      case '}':
        this.literalDepth = Math.max(this.literalDepth - 1, 0);
        return;
      case 'G':
        return this.addSequence('', count > 0 ? count : 1);
      case 'E':
        return this.addSequence(shell.service(TerminalType).sequence('el'));
      case 'F':
        return this.restyle({ foreground: this.colour(count) });
      case 'K':
        return this.restyle({ background: this.colour(count) });
      case 'H':
        return this.highlight(this.braced());
      case 'D':
        return this.add(formatNow(this.braced() ?? '%y-%m-%d'));
      case 'r':
      case 'R':
        return this.add(this.settings.spelling?.[letter === 'r' ? 'correction' : 'original'] ?? '');
      default: {
        const change = SWITCHES.get(letter);
        return change === undefined ? this.add(describe(shell, letter, count) ?? '') : this.restyle(change);
      }
    }
  }

  private colour(count: number): Colour {
    let name = this.braced() ?? `${count}`;
    if (name.includes('%')) {
      const { segments } = new PromptExpander(this.shell, name, { percent: true, bang: false }).render();
      name = segments.map((segment) => segment.text).join('');
    }
    return parseColour(name) ?? 'default';
  }

  private highlight(group: string | undefined): void {
    const specification = group === undefined ? '' : highlightGroup(this.shell, group);
    if (specification === undefined) return;
    this.restyle({ ...PLAIN_ATTRIBUTES, ...parseHighlight(this.shell, specification).attributes });
  }

  private restyle(change: TextAttributes): void {
    // Themes count on `%B` to bring back the colours of `%F` and `%K` after a sequence of their own.
    const written = change.bold && this.hasOwnSequences ? Object.assign({}, this.attributes, change) : change;
    this.addSequence(this.shell.service(Styler).transition(this.attributes, written));
    this.attributes = Object.assign({}, this.attributes, change);
  }
}
