// Parses `$name` and `${...}`, up to the operator.
import { FlagReader, type Flags, noFlags } from './flags.ts';
import { endOfIdentifier, endOfModifiers, endOfName, endOfSubscript, SPECIAL_NAMES } from './names.ts';
import { parseOperation } from './operation.ts';
import type { Invalid, Operation, ParameterExpansion, Prefixes, Subject } from './parts.ts';
import { invalid, type Parsed, type Quoting, skipSubstitution, type TextReader } from './reader.ts';

const SWITCHES: Readonly<Record<string, 'distribute' | 'split' | 'glob' | undefined>> = {
  '^': 'distribute',
  '=': 'split',
  '~': 'glob',
};

const BAD_SUBSTITUTION = invalid('bad substitution');

/** The expansion without braces at `start`, or undefined if the `$` there is an ordinary character. */
export function parseUnbraced(reader: TextReader, text: string, start: number, quoting: Quoting): Parsed | undefined {
  const parser = new ExpansionParser(reader, text, start + 1, quoting, endOfIdentifier);
  const part = parser.unbraced();
  return part === undefined ? undefined : { part, end: parser.index };
}

/** Parses all of `text`, which runs from `${` to `}`. */
export function parseBraced(reader: TextReader, text: string, quoting: Quoting): ParameterExpansion | Invalid {
  return new ExpansionParser(reader, text.slice(0, -1), 2, quoting, endOfName).braced();
}

/** `expansion` with other flags, as the same kind of record that the parser makes. */
export function reflagged(
  expansion: ParameterExpansion,
  flags: Flags,
  prefixes = expansion.prefixes,
): ParameterExpansion {
  const { subject, subscripts, operation } = expansion;
  return { kind: 'parameter', flags, prefixes, subject, subscripts, operation };
}

class ExpansionParser {
  private flags: Flags = noFlags;
  private readonly prefixes: Prefixes = {
    distribute: undefined,
    split: undefined,
    glob: undefined,
    length: false,
    test: false,
    bang: false,
  };
  private readonly subscripts: string[] = [];

  constructor(
    private readonly reader: TextReader,
    private readonly text: string,
    public index: number,
    private readonly quoting: Quoting,
    /** A namespace is allowed only in braces. */
    private readonly endOfName: typeof endOfIdentifier,
  ) {}

  unbraced(): ParameterExpansion | Invalid | undefined {
    const start = this.index;
    while (this.readSwitch() || this.readBareLength() || this.readTest());
    const { kshArrays } = this.reader.options;
    const oneDigit = kshArrays && /\d/.test(this.text.charAt(this.index));
    const name = oneDigit ? this.text[this.index++] : this.readName();
    if (this.index === start) return undefined;
    const subject: Subject = { kind: 'name', name };
    if (kshArrays) return this.expansion(subject, undefined);
    const subscripted = this.text[this.index] === '[' && !/^0*[1-9]/.test(name);
    if (subscripted && !this.readSubscript()) return invalid('invalid subscript');
    return this.expansion(subject, this.readBareModifiers());
  }

  braced(): ParameterExpansion | Invalid {
    const code = this.readCode();
    if (code !== undefined) return code;
    const flagError = this.readFlags();
    if (flagError !== undefined) return flagError;
    while (this.readSwitch() || this.readLength() || this.readTest() || this.readBang());
    if (this.text[this.index] === '+') return BAD_SUBSTITUTION;
    const subject = this.readSubject();
    while (this.text[this.index] === '[') if (!this.readSubscript()) return invalid('invalid subscript');
    this.skipQuotes();
    if (this.index === this.text.length) return this.expansion(subject, undefined);
    const operation = parseOperation(this.reader, this.text.slice(this.index), this.quoting) ?? BAD_SUBSTITUTION;
    return operation.kind === 'invalid' ? operation : this.expansion(subject, operation);
  }

  private expansion(subject: Subject, operation: Operation | undefined): ParameterExpansion {
    const { flags, prefixes, subscripts } = this;
    return { kind: 'parameter', flags, prefixes, subject, subscripts, operation };
  }

  /** `${ code }`, `${| code }` and `${{name} code }`. */
  private readCode(): ParameterExpansion | Invalid | undefined {
    const { text } = this;
    if (/^\$\{[ \t\n]/.test(text)) return this.expansion({ kind: 'output', code: text.slice(2) }, undefined);
    if (text[2] === '|') return this.expansion({ kind: 'reply', code: text.slice(3) }, undefined);
    if (text[2] !== '{') return undefined;
    this.index = endOfName(text, 3, this.reader.options.wideLetter);
    const name = text.slice(3, this.index);
    while (text[this.index] === '[') if (!this.readSubscript()) return BAD_SUBSTITUTION;
    if (name === '' || !/^\}[ \t\n]/.test(text.slice(this.index))) return BAD_SUBSTITUTION;
    return this.expansion({ kind: 'result', name, code: text.slice(this.index + 1) }, undefined);
  }

  private readFlags(): Invalid | undefined {
    if (this.text[this.index] !== '(') return undefined;
    const reader = new FlagReader(this.text, this.index + 1);
    if (!reader.read()) {
      const message = `error in flags near position ${reader.index + 1} in '${this.text}}'`;
      return { kind: 'invalid', message, inFlags: true };
    }
    this.flags = reader.flags;
    this.index = reader.index;
    return undefined;
  }

  private readSwitch(): boolean {
    const character = this.text[this.index];
    const name = SWITCHES[character];
    if (name === undefined) return false;
    const doubled = this.text[this.index + 1] === character;
    this.prefixes[name] = !doubled;
    this.index += doubled ? 2 : 1;
    return true;
  }

  private readPrefix(name: 'length' | 'test' | 'bang'): true {
    this.index++;
    return (this.prefixes[name] = true);
  }

  private nameFollows(): boolean {
    const start = this.index + 1;
    return this.endOfName(this.text, start, this.reader.options.wideLetter) > start;
  }

  private readBareLength(): boolean {
    if (this.text[this.index] !== '#') return false;
    if (!this.nameFollows() && !/[*@?$-]/.test(this.text.charAt(this.index + 1))) return false;
    return !this.reader.options.posixIdentifiers && this.readPrefix('length');
  }

  // A `#` that nothing measurable follows is the name of the parameter `$#`.
  private readLength(): boolean {
    if (this.text[this.index] !== '#') return false;
    return (
      (this.nameFollows() || /^([*@?$-]|#$|:-)/.test(this.text.slice(this.index + 1))) && this.readPrefix('length')
    );
  }

  private readTest(): boolean {
    if (this.text[this.index] !== '+') return false;
    const nested = this.flags.indirect && this.startsNested(this.index + 1);
    return (nested || this.nameFollows()) && this.readPrefix('test');
  }

  private readBang(): boolean {
    return this.text[this.index] === '!' && this.nameFollows() && this.readPrefix('bang');
  }

  private startsNested(index: number): boolean {
    return this.text[index] === '$' && (this.text[index + 1] === '{' || this.text[index + 1] === '(');
  }

  private skipQuotes(): boolean {
    const start = this.index;
    while (this.text[this.index] === '"') this.index++;
    return this.index > start;
  }

  private readSubject(): Subject {
    const quoted = this.skipQuotes();
    const nested = this.startsNested(this.index)
      ? this.reader.dollar(this.text, this.index, quoted ? 'double' : this.quoting)
      : undefined;
    if (nested === undefined) return { kind: 'name', name: this.readName() };
    this.index = nested.end;
    this.skipQuotes();
    return { kind: 'nested', inner: nested.part, quoted };
  }

  private readName(): string {
    const start = this.index;
    const end = this.endOfName(this.text, start, this.reader.options.wideLetter);
    const special = end === start && start < this.text.length && SPECIAL_NAMES.includes(this.text[start]);
    this.index = special ? start + 1 : end;
    return this.text.slice(start, this.index);
  }

  private readSubscript(): boolean {
    const { reader, text } = this;
    const end = endOfSubscript(text, this.index, (index) => skipSubstitution(reader, text, index, 'double'));
    if (end >= 0) this.subscripts.push(text.slice(this.index + 1, end - 1));
    this.index = end < 0 ? text.length : end;
    return end >= 0;
  }

  private readBareModifiers(): Operation | undefined {
    const start = this.index;
    this.index = endOfModifiers(this.text, start, this.quoting === 'double' ? '"' : undefined);
    if (this.index === start) return undefined;
    return { kind: 'modifiers', text: this.text.slice(start, this.index), braced: false };
  }
}
