// Text to tree, by recursive descent.
import { type Case, type Command, NOTHING, type Pipe, type Redirection, type Word } from './nodes.ts';
import { Scanner } from './scanner.ts';

/** Where a word stands. The first of a command ends at `=`, and a variable's name at most punctuation. */
type Place = 'first' | 'argument' | 'name';

const BARE: Record<Place, RegExp> = {
  first: /(?:[^ \t\n#;&|^$`'{}()<>\\=]|\\(?!\n))+/y,
  argument: /(?:[^ \t\n#;&|^$`'{}()<>\\]|\\(?!\n))+/y,
  name: /[\w*]+/y,
};
const KEYWORD = /(?:if|else|for|in|while|switch|case|fn)(?=[ \t\n#;&|{}()<>]|\\\n|$)|[!@~]/y;
const WORD_START = /[^ \t\n#;&|^{})<>]|[<>]\{/y;
const REDIRECTION = /<<<|<<|>>|[<>](?!\{)/y;
const PIPE = /\|(?!\|)/y;
const ARGUMENTS: Word = { kind: 'variable', name: { kind: 'text', text: '*', quoted: false } };

function sequenceOf(commands: Command[]): Command {
  return commands.length > 1 ? { kind: 'sequence', commands } : (commands[0] ?? NOTHING);
}

/** Reads a line of commands at a time. */
export class Parser extends Scanner {
  /** The next line, with all that continues it. Undefined at the end of the input. */
  next(): Command | undefined {
    if (this.peek() === '') return undefined;
    const commands = this.commands('line');
    if (this.takeNewline()) return commands;
    if (this.peek() !== '') this.unexpected();
    this.readDocuments();
    return commands;
  }

  private commands(extent: 'line' | 'body' | 'case'): Command {
    const commands: Command[] = [];
    for (;;) {
      if (extent === 'case' && this.keyword() === 'case') break;
      const body = this.condition();
      const background = this.take('&');
      if (body !== NOTHING) commands.push(background ? { kind: 'background', body } : body);
      if (!background && !this.take(';') && (extent === 'line' || !this.takeNewline())) break;
    }
    return sequenceOf(commands);
  }

  private enclosed(open: string, close: string): Command {
    this.expect(open);
    const body = this.commands('body');
    this.expect(close);
    return body;
  }

  private keyword(): string | undefined {
    this.skipBlanks();
    return this.see(KEYWORD);
  }

  private takeKeyword(keyword: string): boolean {
    return this.keyword() === keyword && this.take(keyword);
  }

  private condition(): Command {
    for (let left = this.pipeline(); ;) {
      const kind = this.take('&&') ? '&&' : this.take('||') ? '||' : undefined;
      if (kind === undefined) return left;
      this.skipNewlines();
      left = { kind, left, right: this.pipeline() };
    }
  }

  private pipeline(): Command {
    const commands = [this.command()];
    const pipes: Pipe[] = [];
    while (this.skipBlanks() && this.scan(PIPE)) {
      const { first = 1, second = 0 } = this.descriptors() ?? {};
      if (second === 'closed') this.fail("expected digit after '='");
      pipes.push([first, second]);
      this.skipNewlines();
      commands.push(this.command());
    }
    return pipes.length === 0 ? commands[0] : { kind: 'pipeline', commands, pipes };
  }

  private command(): Command {
    const keyword = this.keyword();
    if (keyword !== undefined) return this.construct(keyword);
    if (this.peek() === '{') {
      const body: Command = { kind: 'group', body: this.enclosed('{', '}') };
      const redirections = this.redirections();
      return redirections.length === 0 ? body : { kind: 'redirected', body, redirections };
    }
    const redirections = this.redirections();
    if (redirections.length === 0) return this.atWord() ? this.simple() : NOTHING;
    const { line } = this;
    const body = this.command();
    if (body === NOTHING) return { kind: 'simple', words: [], redirections, line };
    if (body.kind !== 'simple') return { kind: 'redirected', body, redirections };
    return { ...body, redirections: [...redirections, ...body.redirections] };
  }

  private construct(keyword: string): Command {
    if (keyword === 'else' || keyword === 'in' || keyword === 'case') this.unexpected();
    this.take(keyword);
    const { line } = this;
    if (keyword === '!' || keyword === '@')
      return { kind: keyword === '!' ? 'not' : 'subshell', body: this.pipeline() };
    if (keyword === '~') return { kind: 'match', subject: this.word(), patterns: this.words(), line };
    if (keyword === 'fn') {
      const names = this.words();
      return { kind: 'function', names, body: this.peek() === '{' ? this.enclosed('{', '}') : undefined };
    }
    if (this.skipBlanks() !== '(') this.fail('syntax error', keyword);
    if (keyword === 'for') return this.forLoop();
    if (keyword === 'switch') return this.switchCases();
    const test = this.enclosed('(', ')');
    const body = this.body();
    if (keyword === 'while') return { kind: 'while', test, body };
    return {
      kind: 'if',
      test,
      body,
      otherwise: body.kind === 'group' && this.takeKeyword('else') ? this.body() : undefined,
    };
  }

  private body(): Command {
    this.skipNewlines();
    return this.condition();
  }

  private forLoop(): Command {
    this.expect('(');
    const name = this.word();
    const words = this.takeKeyword('in') ? this.words() : [ARGUMENTS];
    this.expect(')');
    return { kind: 'for', name, words, body: this.body() };
  }

  private switchCases(): Command {
    this.expect('(');
    const subject = this.word();
    this.expect(')');
    this.skipNewlines();
    this.expect('{');
    this.commands('case');
    const cases: Case[] = [];
    while (this.takeKeyword('case')) {
      const patterns = this.words();
      if (!this.takeNewline()) this.expect(';');
      cases.push({ patterns, body: this.commands('case') });
    }
    this.expect('}');
    return { kind: 'switch', subject, cases };
  }

  private simple(): Command {
    const { line } = this;
    const words = [this.word('first')];
    if (this.take('=')) return { kind: 'assignment', name: words[0], value: this.word(), body: this.pipeline(), line };
    const redirections = this.redirections();
    while (this.atWord()) {
      words.push(this.word());
      redirections.push(...this.redirections());
    }
    return { kind: 'simple', words, redirections, line };
  }

  private redirections(): Redirection[] {
    const redirections: Redirection[] = [];
    for (let operator; this.skipBlanks() && (operator = this.scan(REDIRECTION));) {
      redirections.push(this.redirection(operator));
    }
    return redirections;
  }

  private redirection(operator: string): Redirection {
    const { first: descriptor = operator[0] === '<' ? 0 : 1, second } = this.descriptors() ?? {};
    if (second !== undefined)
      return { kind: 'duplicate', descriptor, source: second === 'closed' ? undefined : second };
    const target = this.word();
    if (operator === '<' || operator === '>' || operator === '>>')
      return { kind: 'open', operator, descriptor, target };
    const redirection: Redirection = { kind: 'open', operator: '<<<', descriptor, target };
    if (operator === '<<<') return redirection;
    if (target.kind !== 'text') this.fail('eof-marker not a single literal word');
    this.documents.push({ marker: target.text, quoted: target.quoted, redirection });
    return redirection;
  }

  private atWord(): boolean {
    this.skipBlanks();
    return this.see(WORD_START) !== undefined;
  }

  private words(): Word[] {
    const words: Word[] = [];
    while (this.atWord()) words.push(this.word());
    return words;
  }

  /** Reads a word and the blanks after it. `start` is the place of its first part. */
  private word(place: Place = 'argument', start: Place = place): Word {
    const parts = [this.part(start)];
    while (this.atFreeCaret(place) || (this.skipBlanks() && this.take('^'))) parts.push(this.part(place));
    return parts.length === 1 ? parts[0] : { kind: 'concatenation', parts };
  }

  private atFreeCaret(place: Place): boolean {
    if (')}'.includes(this.text.charAt(this.position - 1))) return false;
    return this.see(/[$`']/y) !== undefined || this.see(BARE[place]) !== undefined;
  }

  private part(place: Place): Word {
    this.skipBlanks();
    if (this.take("'")) return { kind: 'text', text: this.quotedText(), quoted: true };
    if (this.take('$#')) return { kind: 'count', name: this.part('name') };
    if (this.take('$^') || this.take('$"')) return { kind: 'flat', name: this.part('name') };
    if (this.take('$')) {
      const name = this.part('name');
      return { kind: 'variable', name, subscripts: this.take('(') ? this.restOfList('argument') : undefined };
    }
    if (this.take('(')) return { kind: 'list', words: this.restOfList(place) };
    if (this.take('`')) return this.backquote(this.take('`') ? this.word() : undefined);
    for (const operator of ['<', '>'] as const) {
      if (this.take(operator)) return { kind: 'process', operator, body: this.enclosed('{', '}') };
    }
    return { kind: 'text', text: this.scan(BARE[place]) ?? this.unexpected(), quoted: false };
  }

  private restOfList(place: Place): Word[] {
    const words = place === 'name' && this.see(BARE.name) ? [this.word('argument', 'name')] : [];
    do words.push(...this.words());
    while (this.takeNewline());
    this.expect(')');
    return words;
  }

  private backquote(separators: Word | undefined): Word {
    if (this.skipBlanks() === '{') return { kind: 'backquote', separators, body: this.enclosed('{', '}') };
    const body: Command = { kind: 'simple', words: [this.part('argument')], redirections: [], line: this.line };
    return { kind: 'backquote', separators, body };
  }
}
