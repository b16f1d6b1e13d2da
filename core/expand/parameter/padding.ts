// Rule 22: `(l)` and `(r)`.
import { ShellError } from '../../state/index.ts';
import type { FlagArgument, Padding } from '../../syntax/word/index.ts';
import { charactersOf, isWide, measure } from '../characters.ts';
import { FieldSeparators } from '../separators.ts';
import type { Context } from '../word/context.ts';
import { activate } from '../word/glob-substitution.ts';
import { type Outcome, Value } from '../word/value.ts';
import { compileArgument, compileNumericArgument, type Rule } from './stage.ts';

/** More than a string can hold. */
const WIDEST_FIELD = 2 ** 28;

/** One side's padding, with its arguments evaluated. */
interface Field {
  readonly width: number;
  readonly fill: string;
  readonly first: string;
}

/** Measures and cuts text in the units that the `(m)` flags choose. */
class Ruler {
  constructor(
    private readonly context: Context,
    private readonly widths: number,
  ) {}

  measure(text: string): number {
    return isWide(this.context.shell, text) ? measure(this.context.shell, text, this.widths) : text.length;
  }

  /** The index at which at least `width` units have been passed. */
  indexAfter(text: string, width: number): number {
    if (!isWide(this.context.shell, text)) return Math.max(width, 0);
    let index = 0;
    let left = width;
    for (const character of charactersOf(this.context.shell, text)) {
      if (left <= 0) break;
      left -= this.measure(character);
      index += character.length;
    }
    return index;
  }

  head(text: string, width: number): string {
    return text.slice(0, this.indexAfter(text, width));
  }

  tail(text: string, width: number): string {
    return text.slice(this.indexAfter(text, this.measure(text) - width));
  }

  private fillsByBytes(text: string, fill: string): boolean {
    return fill.length === 1 && !isWide(this.context.shell, text);
  }

  padLeft(text: string, { width, fill, first }: Field): string {
    const whole = first + text;
    if (this.fillsByBytes(whole, fill) && whole.length <= width) return whole.padStart(width, fill);
    const room = width - this.measure(whole);
    const unit = this.measure(fill);
    if (room <= 0) return this.tail(whole, width);
    return unit === 0 ? whole : this.tail(fill, room % unit) + fill.repeat(Math.floor(room / unit)) + whole;
  }

  padRight(text: string, { width, fill, first }: Field): string {
    const whole = text + first;
    if (this.fillsByBytes(whole, fill) && whole.length <= width) return whole.padEnd(width, fill);
    const room = width - this.measure(whole);
    const unit = this.measure(fill);
    if (room <= 0) return this.head(whole, width);
    return unit === 0 ? whole : whole + fill.repeat(Math.floor(room / unit)) + this.head(fill, room % unit);
  }

  /** With both sides padded, each gets half of the word. */
  pad(text: string, left: Field | undefined, right: Field | undefined): string {
    if (left === undefined) return right === undefined ? text : this.padRight(text, right);
    if (right === undefined) return this.padLeft(text, left);
    const middle = this.indexAfter(text, Math.floor(this.measure(text) / 2));
    return this.padLeft(text.slice(0, middle), left) + this.padRight(text.slice(middle), right);
  }
}

/** A fill that is given but empty stands for the first character of `$IFS`. */
function compileFill(argument: FlagArgument | undefined, absent: string, context: Context): () => string {
  if (argument === undefined) return () => absent;
  const text = compileArgument(argument, context);
  const separators = context.shell.service(FieldSeparators);
  return () => text() || separators.current.first;
}

function compileField(side: Padding | undefined, context: Context): () => Field | undefined {
  if (side === undefined) return () => undefined;
  const evaluateWidth = compileNumericArgument(side.width, context);
  const fill = compileFill(side.fill, ' ', context);
  const first = compileFill(side.first, '', context);
  return () => {
    const width = evaluateWidth();
    if (width > WIDEST_FIELD) throw new ShellError(`padding too wide: ${width}`);
    return width === 0 ? undefined : { width, fill: fill(), first: first() };
  };
}

function narrowed(field: Field | undefined): Field | undefined {
  return field && { ...field, width: field.width - 1 };
}

/** Pads or truncates each word. */
export const padding: Rule = ({ flags }, context) => {
  const { padLeft, padRight } = flags;
  if (padLeft === undefined && padRight === undefined) return undefined;
  const ruler = new Ruler(context, flags.widths);
  const evaluateLeft = compileField(padLeft, context);
  const evaluateRight = compileField(padRight, context);
  const activeFills = [padLeft?.fill, padLeft?.first, padRight?.fill, padRight?.first]
    .filter((argument) => argument !== undefined)
    .filter((argument) => argument.active)
    .map((argument) => compileArgument(argument, context));
  const onValue = (value: Value): Outcome => {
    const left = evaluateLeft();
    const right = evaluateRight();
    if (activeFills.length > 0)
      value.sources = [...(value.sources ?? []), ...activeFills.map((fill) => activate(context.shell, fill()))];
    // An empty word that quotes have kept takes up one place, as it does in zsh.
    const { keepsEmpty } = value;
    return value.map((word) =>
      word === '' && keepsEmpty
        ? ruler.pad('', right ? left : narrowed(left), narrowed(right))
        : ruler.pad(word, left, right),
    );
  };
  if (activeFills.length > 0) return { onText: (text) => onValue(new Value(text)), onValue };
  return { onText: (text) => ruler.pad(text, evaluateLeft(), evaluateRight()), onValue };
};
