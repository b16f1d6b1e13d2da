// From source to tree. From the loosest binding to the tightest: `|`, `~`, `/` (in paths), `^`, a sequence, `#`.
import { type Shell, ShellError } from '../state/index.ts';
import { amendedFlags, applyFlags, initialFlags } from './flags.ts';
import { BadPattern, type Flags, type PatternNode, type Tree } from './nodes.ts';
import { parseSet, readCharacter } from './sets.ts';
import { readNumericRange, type SplitSource } from './source.ts';

const MOST_CAPTURES = 9;
const DEEPEST_GROUP = 1000;
const COUNT = /^\(#c(\d*)(?:(,)(\d*))?\)/;
const MAYBE_SPECIAL = '*?[<()|~^#/+@!';

/** Which operators a pattern may use, beyond what the options say. */
export interface PatternSettings {
  /** Read it as if EXTENDED_GLOB were set. */
  readonly extended?: boolean;
}

function withoutLeadingZeros(digits: string): string {
  return digits.replace(/^0+/, '');
}

/** Reads one pattern. Its methods throw `BadPattern`. */
export class PatternParser {
  at = 0;
  flags: Flags;
  /** How many groups capture. */
  captures = 0;
  /** Whether `/` ends what is being read, as it does in a path outside exclusions. */
  stopsAtSlash = false;
  /** Nothing is captured in filename generation. */
  isPath = false;
  private depth = 0;
  private readonly extended: boolean;

  constructor(
    private readonly shell: Shell,
    readonly source: SplitSource,
    settings?: PatternSettings,
  ) {
    this.flags = initialFlags(shell);
    this.extended = settings?.extended === true || shell.options.extendedGlob;
  }

  /** Reads all of the source. */
  whole(): Tree {
    const root = this.alternatives();
    if (this.at < this.source.text.length) throw new BadPattern();
    return { root, flags: this.flags };
  }

  /** Reads branches with `|` between them. */
  alternatives(): PatternNode {
    if (this.depth > DEEPEST_GROUP) throw new ShellError('pattern nested too deeply');
    const outer = this.flags;
    const branches = [this.branch()];
    while (this.isOperator('|')) {
      this.at++;
      this.flags = outer;
      branches.push(this.branch());
    }
    return branches.length === 1 ? branches[0] : { kind: 'alternatives', branches };
  }

  /** Reads each `~pattern` that comes next. */
  exclusions(): Tree[] {
    const excluded: Tree[] = [];
    const { stopsAtSlash } = this;
    const { errors } = this.flags;
    if (this.depth === 0) this.stopsAtSlash = false;
    while (this.atExclusion()) {
      this.at++;
      excluded.push(this.excludedSequence());
    }
    this.stopsAtSlash = stopsAtSlash;
    this.flags = amendedFlags(this.flags, { errors });
    return excluded;
  }

  /** Reads up to the next `|`, `~` or `)`. */
  sequence(): PatternNode {
    const parts: PatternNode[] = [];
    while (!this.atSequenceEnd()) {
      if (this.atFlags()) this.readFlags(parts);
      else if (this.isOperator('^')) parts.push(this.negation());
      else if (this.isOperator('*') && parts.at(-1)?.kind === 'star' && !this.atKshGroup()) this.at++;
      else parts.push(this.repeated());
    }
    return parts.length === 1 ? parts[0] : { kind: 'sequence', parts };
  }

  /** Whether `character` stands unquoted at `at`, and is an operator under the current options. */
  isOperator(character: string, at: number = this.at): boolean {
    if (this.source.active[at] !== character || this.shell.disabledPatterns.has(character)) return false;
    if (character === '(' || character === '<') return !this.shell.options.shGlob;
    return this.extended || (character !== '#' && character !== '^' && character !== '~');
  }

  /** Whether `(#` or `@(#` comes next. */
  atFlags(): boolean {
    if (this.isOperator('(')) return this.isOperator('#', this.at + 1);
    return this.source.text[this.at] === '@' && this.atKshGroup() && this.isOperator('#', this.at + 2);
  }

  /** Reads the flags that come next. `(#s)` and `(#e)` are added to `parts`. */
  readFlags(parts: PatternNode[]): void {
    const { text, active } = this.source;
    const start = text.indexOf('#', this.at) + 1;
    const end = active.indexOf(')', start);
    if (end < 0) throw new BadPattern();
    const letters = text.slice(start, end);
    this.at = end + 1;
    if (letters === 's' || letters === 'e') parts.push({ kind: letters === 's' ? 'start' : 'end', flags: this.flags });
    else this.flags = applyFlags(this.flags, letters);
  }

  /** Reads `(pattern/)`. Undefined if the group that comes next is of another form. */
  directoryGroup(): PatternNode | undefined {
    this.at++;
    this.depth++;
    const body = this.alternatives();
    this.depth--;
    if (this.source.text[this.at] !== '/' || this.source.active[this.at + 1] !== ')') return undefined;
    this.at += 2;
    return body;
  }

  private branch(): PatternNode {
    const root = this.sequence();
    if (!this.atExclusion() || (this.stopsAtSlash && this.depth === 0)) return root;
    const body = { root, flags: this.flags };
    return { kind: 'exclusion', body, excluded: this.exclusions() };
  }

  /** Approximation has to be asked for anew in what is excluded. */
  private excludedSequence(): Tree {
    this.flags = amendedFlags(this.flags, { errors: 0 });
    return { root: this.sequence(), flags: this.flags };
  }

  private negation(): PatternNode {
    this.at++;
    const { flags } = this;
    const excluded = this.excludedSequence();
    this.flags = amendedFlags(this.flags, { errors: flags.errors });
    return { kind: 'exclusion', body: { root: { kind: 'star', flags }, flags }, excluded: [excluded] };
  }

  /** A `~` with nothing after it to exclude is an ordinary character. */
  private atExclusion(): boolean {
    if (!this.isOperator('~')) return false;
    const next = this.at + 1;
    const { active } = this.source;
    return next < active.length && active[next] !== ')' && !this.isOperator('|', next) && !this.isOperator('~', next);
  }

  private atSequenceEnd(): boolean {
    const { text, active } = this.source;
    if (this.at >= text.length || (this.stopsAtSlash && text[this.at] === '/')) return true;
    if (active[this.at] === ')') return this.depth > 0 || this.groupsEnabled();
    return this.isOperator('|') || this.atExclusion();
  }

  private groupsEnabled(): boolean {
    return !this.shell.options.shGlob && !this.shell.disabledPatterns.has('(');
  }

  private atKshGroup(): boolean {
    const { options, disabledPatterns } = this.shell;
    if (!options.kshGlob || this.source.active[this.at + 1] !== '(') return false;
    const operator = this.source.text[this.at];
    if (disabledPatterns.has(`${operator}(`)) return false;
    return operator === '*' || operator === '?' ? this.isOperator(operator) : '+@!'.includes(operator);
  }

  private atRepetition(): boolean {
    if (this.isOperator('#')) return true;
    return this.atFlags() && this.source.text[this.source.text.indexOf('#', this.at) + 1] === 'c';
  }

  private repeated(): PatternNode {
    if (this.atKshGroup()) return this.kshGroup();
    const isStar = this.isOperator('*');
    const body = this.unit();
    if (!this.atRepetition()) return body;
    if (isStar) throw new BadPattern();
    if (!this.isOperator('#')) return this.counted(body);
    const least = this.isOperator('#', this.at + 1) ? 1 : 0;
    this.at += 1 + least;
    return { kind: 'repeat', body, least, most: Infinity };
  }

  private counted(body: PatternNode): PatternNode {
    const open = this.source.text.indexOf('(', this.at);
    const count = COUNT.exec(this.source.text.slice(open));
    if (count === null) throw new BadPattern();
    this.at = open + count[0].length;
    const least = Number(count[1]);
    const most = count[2] === undefined ? least : count[3] === '' ? Infinity : Number(count[3]);
    return { kind: 'repeat', body, least, most };
  }

  private kshGroup(): PatternNode {
    const operator = this.source.text[this.at++];
    const { flags } = this;
    if (operator === '!') this.flags = amendedFlags(flags, { errors: 0 });
    const inner = this.flags;
    const body = this.group();
    this.flags = flags;
    if (operator === '@') return body;
    if (operator === '!') {
      const excluded = [{ root: body, flags: inner }];
      return { kind: 'exclusion', body: { root: { kind: 'star', flags }, flags }, excluded };
    }
    return { kind: 'repeat', body, least: operator === '+' ? 1 : 0, most: operator === '?' ? 1 : Infinity };
  }

  private group(): PatternNode {
    const { flags } = this;
    const index = this.nextGroupCaptures() ? this.captures++ : undefined;
    this.at++;
    this.depth++;
    const body = this.alternatives();
    if (this.source.active[this.at++] !== ')') throw new BadPattern();
    this.depth--;
    this.flags = flags;
    // A sequence of one keeps a star in a group from being merged with its neighbours.
    return index === undefined ? { kind: 'sequence', parts: [body] } : { kind: 'capture', index, body };
  }

  private nextGroupCaptures(): boolean {
    return this.flags.backreferences && !this.isPath && this.captures < MOST_CAPTURES;
  }

  private unit(): PatternNode {
    const { flags } = this;
    if (!this.atUnitOperator()) return this.literal();
    switch (this.source.active[this.at]) {
      case '(':
        return this.group();
      case '*':
        this.at++;
        return { kind: 'star', flags };
      case '?':
        this.at++;
        return { kind: 'character', set: undefined, flags };
      case '[': {
        const [set, end] = parseSet(this.shell, this.source, this.at, flags);
        this.at = end;
        return { kind: 'character', set, flags };
      }
      case '<':
        return this.number();
      default:
        throw new BadPattern();
    }
  }

  private atUnitOperator(): boolean {
    const character = this.source.active[this.at];
    if (!'(*?[<#'.includes(character) || !this.isOperator(character)) return false;
    return character !== '<' || this.numericRange() !== null;
  }

  private numericRange(): RegExpExecArray | null {
    const range = readNumericRange(this.source.text, this.at);
    return range !== null && this.source.active[this.at + range[0].length - 1] === '>' ? range : null;
  }

  private number(): PatternNode {
    const [whole, low, high] = this.numericRange() ?? [];
    if (whole === undefined) throw new BadPattern();
    this.at += whole.length;
    const bounds = { low: withoutLeadingZeros(low), high: high === '' ? undefined : withoutLeadingZeros(high) };
    return { kind: 'number', ...bounds, flags: this.flags };
  }

  /** Reads ordinary characters, but leaves a last one that is repeated to be a unit of its own. */
  private literal(): PatternNode {
    const { text } = this.source;
    const start = this.at;
    let last: number;
    do {
      last = this.at;
      this.at += text.charCodeAt(last) < 0x80 ? 1 : readCharacter(text, last, this.flags).length;
    } while (this.at < text.length && !this.endsLiteral());
    if (last > start && this.atRepetition()) this.at = last;
    return { kind: 'literal', text: text.slice(start, this.at), flags: this.flags };
  }

  private endsLiteral(): boolean {
    if (!MAYBE_SPECIAL.includes(this.source.text[this.at])) return false;
    return this.atSequenceEnd() || this.atUnitOperator() || this.isOperator('^') || this.atKshGroup();
  }
}
