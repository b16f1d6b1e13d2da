import { builtin, BuiltinError, type ModuleShell, sys } from 'tzsh/module';

/** What `%c` stands for. */
interface Replacement {
  readonly text: string;
  /** Whether each `%` in it is doubled on the way out. */
  readonly escapes: boolean;
}

/** How a format is read. */
interface Rules {
  /** What a ternary expression looks at: the arithmetic value (`-f`) or the length (`-F`). */
  readonly tests: 'value' | 'length';
  /** Whether `%%` and `%)` stay as they are, for a later expansion. */
  readonly keepsEscapes: boolean;
}

// The groups: a minus sign, a number, then either `(` with a sign and number of its own, or a greatest width.
const SEQUENCE_HEAD = /%(-?)(\d*)(?:(\()(-?)(\d*)|\.(\d*))?/y;
const SPECIFICATION = /^(%{0,2})([^%).\d-]):/;

function lengthOf(shell: ModuleShell, text: string): number {
  return shell.options.current.multibyte ? sys.countCharacters(text) : text.length;
}

/** Fills in one format. */
class Formatter {
  private at = 0;

  constructor(
    private readonly shell: ModuleShell,
    private readonly format: string,
    private readonly replacements: ReadonlyMap<string, Replacement>,
    private readonly rules: Rules,
  ) {}

  /** Formats up to and past `end`, or to the end of the format. A branch that is `skipped` evaluates nothing. */
  read(end: string | undefined, branch: 'taken' | 'skipped'): string {
    const { format } = this;
    let result = '';
    while (this.at < format.length && format[this.at] !== end) {
      result += format[this.at] === '%' ? this.readSequence(branch) : format[this.at++];
    }
    if (end !== undefined && this.at++ >= format.length) throw new BuiltinError(`malformed format string: ${format}`);
    return result;
  }

  private readSequence(branch: 'taken' | 'skipped'): string {
    const { format, at: start } = this;
    SEQUENCE_HEAD.lastIndex = start;
    const [head, minus, least, ternary, innerMinus, innerNumber, most] = SEQUENCE_HEAD.exec(format) ?? ['%'];
    const letter = format.charAt(start + head.length);
    this.at = start + head.length + letter.length;
    if (ternary && letter !== '') {
      const isNegative = Boolean(minus || innerMinus);
      return this.readBranches(
        branch === 'taken' ? this.holds(letter, Number(innerNumber || least), isNegative ? -1 : 1) : undefined,
      );
    }
    if (head === '%' && (letter === '%' || letter === ')') && !this.rules.keepsEscapes) return letter;
    const replacement = this.replacements.get(letter);
    if (replacement === undefined) return format.slice(start, this.at);
    return this.fit(replacement, Number(minus + (least || 0)), most ? Number(most) : undefined);
  }

  private readBranches(holds: boolean | undefined): string {
    const whenTrue = this.read(this.format.charAt(this.at++), holds === true ? 'taken' : 'skipped');
    const whenFalse = this.read(')', holds === false ? 'taken' : 'skipped');
    return holds ? whenTrue : whenFalse;
  }

  private holds(letter: string, number: number, sign: 1 | -1): boolean {
    const text = this.replacements.get(letter)?.text ?? '';
    if (this.rules.tests === 'value') return (text === '' ? 0 : this.shell.arithmetic.integer(text)) === sign * number;
    return lengthOf(this.shell, text) > number === (sign === 1);
  }

  /** A negative `least` pads on the left. Widths do not count the doubling of `%`. */
  private fit({ text, escapes }: Replacement, least: number, most: number | undefined): string {
    const { shell } = this;
    const end = most !== undefined && shell.options.current.multibyte ? sys.skipCharacters(text, 0, most) : most;
    const cut = text.slice(0, end);
    const escaped = escapes ? cut.replaceAll('%', '%%') : cut;
    if (least === 0) return escaped;
    const padding = ' '.repeat(Math.max(0, Math.abs(least) - lengthOf(shell, cut)));
    return least < 0 ? padding + escaped : escaped + padding;
  }
}

function readReplacements(specifications: readonly string[], usually: 'escaped' | 'plain'): Map<string, Replacement> {
  const replacements = new Map<string, Replacement>();
  for (const specification of specifications) {
    const found = SPECIFICATION.exec(specification);
    if (found === null) throw new BuiltinError(`invalid spec: ${specification}`);
    const [head, indicator, letter] = found;
    const escapes = indicator === '' ? usually === 'escaped' : indicator === '%';
    replacements.set(letter, { text: specification.slice(head.length), escapes });
  }
  return replacements;
}

function splitAtColon(pair: string): { left: string; right: string } {
  let end = 0;
  while (end < pair.length && pair[end] !== ':') end += pair[end] === '\\' ? 2 : 1;
  const left = pair.slice(0, end);
  return { left: left.includes('\\') ? left.replace(/\\([^])/g, '$1') : left, right: pair.slice(end + 1) };
}

function align(shell: ModuleShell, pairs: readonly string[], separator: string): string[] {
  const widthOf = (text: string): number =>
    shell.options.current.multibyte && sys.needsDecoding(text) ? sys.textWidth(text) : text.length;
  const rows = pairs.map(splitAtColon);
  const widest = rows.reduce((width, { left, right }) => (right === '' ? width : Math.max(width, widthOf(left))), 0);
  return rows.map(({ left, right }) =>
    right === '' ? left : left + ' '.repeat(widest - widthOf(left)) + separator + right,
  );
}

/** Fills in a format, or aligns pairs of strings. */
export const zformat = builtin(
  { options: { a: 'flag', f: 'flag', F: 'flag', q: 'flag', Q: 'flag' }, operands: [2, Infinity] },
  ({ shell, options, operands }) => {
    const [name, format] = operands;
    const specifications = operands.slice(2);
    const forms = [options.a, options.f, options.F].filter(Boolean).length;
    if (forms !== 1) throw new BuiltinError(forms === 0 ? 'one of -afF expected' : 'only one of -afF allowed');
    if (options.q && options.Q) throw new BuiltinError('only one of -qQ allowed');
    if (options.a) {
      if (options.q || options.Q) throw new BuiltinError('-qQ not allowed with -a');
      shell.parameters.set(name, align(shell, specifications, format));
      return 0;
    }
    const replacements = readReplacements(specifications, options.q || options.Q ? 'escaped' : 'plain');
    const rules: Rules = { tests: options.f ? 'value' : 'length', keepsEscapes: options.q === true };
    shell.parameters.set(name, new Formatter(shell, format, replacements, rules).read(undefined, 'taken'));
    return 0;
  },
);
