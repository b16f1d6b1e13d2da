// The grammar, and the rewriting of its sugar into calls to hook functions.
import { type LineSource, namePattern, Scanner } from './scanner.ts';
import {
  type Assignment,
  type Binder,
  chain,
  flattened,
  fragment,
  hook,
  isEmpty,
  list,
  quoted,
  resultOf,
  type Tree,
  variable,
  word,
} from './tree.ts';

const KEYWORD = /(?:let|local|for|fn|match|%closure|~~?)(?![^ \t\n#$&'();<=>\\^`{|}])/y;
const LAMBDA = /@(?![^ \t\n#$&'();<=>\\^`{|}])/y;
const WORD_START = /[^ \t\n#&);<>^|}\\]|<=|\\(?!\n)/y;
const FREE_CARET = /[^ \t\n#&();<>^{|}\\]|\\(?!\n)/y;
const ARGUMENT_TEXT = /!|[^ \t\n#$&'();<>\\^`{|}]+/y;
const NAME_TEXT = /!|[^ \t\n#$&'();<=>\\^`{|}]+/y;
const REDIRECTION = /<<<|<<|<>>|<>|<(?!=)|>><|>>|><|>/y;
const DEEPEST_NESTING = 500;

const fileHooks: Readonly<Record<string, string>> = {
  '<': '%open',
  '>': '%create',
  '>>': '%append',
  '<>': '%open-write',
  '<>>': '%open-append',
  '><': '%open-create',
  '>><': '%open-append',
};

/** In a name, which may be assigned to, `=` ends the word. In an argument it is a character like any other. */
type Position = 'name' | 'argument';

/** A call that lacks only the command to redirect. `argument` is the file name that `<{...}` gives that command. */
interface Redirection {
  readonly call: Tree[];
  readonly argument?: Tree;
}

/** Parses one line, and any more that it needs. Undefined at the end of the input. */
export function parseLine(source: LineSource): Tree | undefined {
  return new Parser(source).wholeLine();
}

class Parser extends Scanner {
  private depth = 0;
  private substitutions = 0;
  /** Whether the last piece of a word was one that a free caret may follow. */
  private joins = false;

  wholeLine(): Tree | undefined {
    if (this.peek() === '') return undefined;
    const tree = this.sequence(() => false);
    if (!this.takeNewline() && this.peek() !== '') this.fail();
    if (this.documents.length > 0) this.fail('end of file with a pending here document');
    return tree;
  }

  private sequence(continues: () => boolean): Tree {
    const commands: Tree[] = [];
    for (let more = true; more;) {
      const command = this.command();
      this.skipBlanks();
      const background = this.take('&') !== undefined;
      if (background) commands.push(hook('%background', fragment(command)));
      else if (!isEmpty(command)) commands.push(command);
      more = background || this.take(';') !== undefined || continues();
    }
    return commands.length > 1 ? list([word('%seq'), ...commands.map(fragment)]) : (commands[0] ?? list([]));
  }

  private braces(): Tree {
    this.expect('{');
    const body = this.sequence(() => this.takeNewline());
    this.expect('}');
    return body;
  }

  private command(): Tree {
    let left = this.pipeline();
    for (;;) {
      this.skipBlanks();
      const operator = this.take(/&&|\|\|/y);
      if (operator === undefined) return left;
      this.skipNewlines();
      left = chain(operator === '&&' ? '%and' : '%or', left, this.pipeline());
    }
  }

  private pipeline(): Tree {
    let left = this.stage();
    while (this.skipBlanks() === '|' && this.take(/\|(?!\|)/y)) {
      const { first = 1, second = 0, closes } = this.descriptors();
      if (closes) this.fail("expected digit after '='");
      this.skipNewlines();
      left = chain('%pipe', left, this.stage(), word(first), word(second));
    }
    return left;
  }

  private stage(): Tree {
    this.skipBlanks();
    if (this.take(/!\^?/y)) return hook('%not', fragment(this.pipeline()));
    if (this.sees(REDIRECTION)) return this.redirect(this.redirection(), this.stage());
    const keyword = this.take(KEYWORD);
    switch (keyword) {
      case 'let':
      case 'local':
      case 'for':
      case '%closure':
        return { kind: keyword, bindings: this.bindings(), body: this.command() };
      case 'fn':
        return this.definition();
      case 'match':
        return this.match();
      case '~':
      case '~~':
        return { kind: keyword === '~' ? 'match' : 'extract', subject: this.word(), patterns: this.words() };
      default:
        return this.simple();
    }
  }

  private simple(): Tree {
    if (!this.atWord()) return list([]);
    const words = [this.word('name')];
    const assignment = this.assignment(words[0]);
    if (assignment) return assignment;
    const redirections: Redirection[] = [];
    for (;;) {
      if (this.atWord()) words.push(this.word());
      else if (this.sees(REDIRECTION)) {
        const { call, argument } = this.redirection();
        redirections.push({ call });
        if (argument) words.push(argument);
      } else break;
    }
    return redirections.reduceRight<Tree>((command, each) => this.redirect(each, command), list(words));
  }

  private redirect({ call, argument }: Redirection, command: Tree): Tree {
    if (argument && command.kind !== 'list') this.fail('this redirection needs a simple command');
    // Not `list`, which would copy a here document that has yet to be read.
    return { kind: 'list', items: [...call, fragment(argument ? list([argument, command]) : command)] };
  }

  private redirection(): Redirection {
    const operator = this.take(REDIRECTION) ?? this.fail();
    const reads = operator.startsWith('<');
    if (operator.length === 1 && this.peek() === '{') {
      const name = `_devfd${this.substitutions++}`;
      const call = [word(reads ? '%readfrom' : '%writeto'), word(name), fragment(this.braces())];
      return { call, argument: variable(name) };
    }
    const { first = reads ? 0 : 1, second, closes } = this.descriptors();
    if (closes) return { call: [word('%close'), word(first)] };
    if (second !== undefined) return { call: [word('%dup'), word(first), word(second)] };
    const target = this.word();
    if (operator in fileHooks)
      return { call: [word(fileHooks[operator]), word(first), resultOf(hook('%one', target))] };
    return { call: [word('%here'), word(first), operator === '<<' ? this.hereDocument(target) : target] };
  }

  private hereDocument(marker: Tree): Tree {
    if (marker.kind !== 'word') this.fail('the marker of a here document is not a single literal word');
    if (marker.text.includes('\n')) this.fail('the marker of a here document contains a newline');
    const content = list([]);
    this.documents.push({ marker: marker.text, literal: marker.quoted, content });
    return content;
  }

  private assignment(names: Tree): Assignment | undefined {
    this.skipBlanks();
    return this.take(/\^?=\^?/y) ? { kind: 'assignment', names, values: this.words() } : undefined;
  }

  private definition(): Assignment {
    const names: Tree = { kind: 'concat', left: word('fn-'), right: this.word() };
    return { kind: 'assignment', names, values: this.atWord() ? this.lambda() : list([]) };
  }

  private lambda(): Tree {
    const parameters: string[] = [];
    while (this.skipBlanks() !== '{') {
      parameters.push(this.take("'") ? this.quotation() : (this.take(NAME_TEXT) ?? this.fail()));
    }
    return { kind: 'lambda', parameters: parameters.length > 0 ? parameters : ['*'], body: this.braces() };
  }

  private bindings(): Binder['bindings'] {
    const bindings: Assignment[] = [];
    this.skipNewlines();
    this.expect('(');
    do {
      if (!this.atWord()) continue;
      if (this.sees(KEYWORD) === 'fn' && this.take(/fn(?![ \t]*=)/y)) bindings.push(this.definition());
      else {
        const names = this.word('name');
        bindings.push(this.assignment(names) ?? { kind: 'assignment', names, values: list([]) });
      }
    } while (this.takeNewline() || this.take(';'));
    this.expect(')');
    this.skipNewlines();
    return bindings;
  }

  private match(): Tree {
    const values = this.word();
    const cases: Tree[] = [];
    this.skipNewlines();
    this.expect('(');
    do {
      if (!this.atWord()) continue;
      cases.push(fragment({ kind: 'match', subject: variable('matchexpr'), patterns: list([this.word()]) }));
      cases.push(fragment(list([this.word()])));
    } while (this.takeNewline() || this.take(';'));
    this.expect(')');
    const bindings: Assignment[] = [{ kind: 'assignment', names: word('matchexpr'), values }];
    return { kind: 'local', bindings, body: fragment(hook('if', ...cases)) };
  }

  private atWord(): boolean {
    this.skipBlanks();
    return this.sees(WORD_START) !== undefined;
  }

  private words(): Tree {
    const words: Tree[] = [];
    while (this.atWord()) words.push(this.word());
    return list(words);
  }

  private word(position: Position = 'argument'): Tree {
    let left = this.piece(position);
    for (;;) {
      if (position === 'name' && this.sees(/[ \t]*\^?=/y)) return left;
      if (!(this.joins && this.sees(FREE_CARET))) {
        this.skipBlanks();
        this.joins = false;
        if (!this.take('^')) return left;
      }
      left = { kind: 'concat', left, right: this.piece(position) };
    }
  }

  private piece(position: Position): Tree {
    if (!this.atWord()) this.fail();
    if (++this.depth > DEEPEST_NESTING) this.fail('stack overflow: the nesting is too deep');
    const enclosed = this.enclosed();
    if (enclosed) this.joins = false;
    const piece = enclosed ?? this.open(position);
    this.depth--;
    return piece;
  }

  /** A piece that ends with a bracket. */
  private enclosed(): Tree | undefined {
    if (this.peek() === '(') return this.parentheses();
    if (this.peek() === '{') return { kind: 'fragment', body: this.braces() };
    if (this.take(LAMBDA)) return this.lambda();
    if (this.take(/%closure(?=\()/y))
      return { kind: '%closure', bindings: this.bindings(), body: this.piece('argument') };
    return undefined;
  }

  private open(position: Position): Tree {
    if (this.take('<=')) return { kind: 'call', command: this.piece(position) };
    if (this.take('`')) return this.backquote(position);
    if (this.take('$')) return this.dollar();
    this.joins = true;
    if (this.take("'")) return quoted(this.quotation());
    if (this.take('\\')) return quoted(this.escape());
    return word(this.take(position === 'name' ? NAME_TEXT : ARGUMENT_TEXT) ?? this.fail());
  }

  private parentheses(): Tree {
    const words: Tree[] = [];
    this.expect('(');
    do words.push(this.words());
    while (this.takeNewline());
    this.expect(')');
    this.joins = false;
    return list(words);
  }

  private backquote(position: Position): Tree {
    const separated = this.take('`');
    const flat = this.take('^');
    const separators = separated ? this.word() : variable('ifs');
    const output = resultOf(hook('%backquote', flattened('', separators), this.piece(position)));
    return flat ? flattened(' ', output) : output;
  }

  private dollar(): Tree {
    const operator = this.take(/[#^&]/y);
    const text = this.take(namePattern);
    this.joins = true;
    if (operator === '&') return { kind: 'primitive', name: text ?? this.fail() };
    if (text === undefined && !this.sees(/[$('`\\]|<=/y)) this.fail();
    const name = text === undefined ? this.piece('name') : word(text);
    const subscript = this.joins && this.peek() === '(' ? this.parentheses() : undefined;
    const value: Tree = { kind: 'variable', name, subscript };
    if (operator === '#') return resultOf(hook('%count', value));
    return operator === '^' ? flattened(' ', value) : value;
  }
}
