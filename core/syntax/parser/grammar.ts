// Lists, sublists and pipelines, and the choice of a rule for each command.

import type { ParseContext } from '../context.ts';
import type { Input } from '../lexer/input.ts';
import { Lexer } from '../lexer/lexer.ts';
import { extended } from '../lists.ts';
import type { Command, List, ListItem, Pipeline, Redirection, Sublist, SublistLink } from '../nodes.ts';
import { readCase, readIf } from './branches.ts';
import { readConditional } from './conditions.ts';
import { readFunctionKeyword } from './functions.ts';
import { readFor, readRepeat, readSelect, readWhile } from './loops.ts';
import { emptyList, none, readEnclosed, skipSeparators, type Draft, type Reader } from './reader.ts';
import { readRedirections } from './redirections.ts';
import { readSimpleCommand } from './simple.ts';

function makeReader(input: Input, context: ParseContext): Reader {
  return new Grammar(new Lexer(input, context, skipCommands));
}

/** The grammar over one lexer. */
export class Grammar implements Reader {
  readonly lexer: Lexer;
  readonly makeReader = makeReader;

  constructor(lexer: Lexer) {
    this.lexer = lexer;
  }

  /** Reads the commands up to the newline that completes them, and no further. */
  commandLine(): List {
    const { lexer } = this;
    let items: ListItem[] = [];
    while (!lexer.at('newline') && !lexer.at('eof')) {
      if (!lexer.at(';')) {
        const sublist = this.sublist();
        const mode = this.terminator();
        if (!sublist || !(mode || lexer.at('eof'))) throw lexer.unexpected();
        items = extended(items, { sublist, mode: mode ?? 'sync' });
        if (lexer.at('newline') || lexer.at('eof')) break;
      }
      lexer.advance('command');
    }
    return { kind: 'list', items };
  }

  list(): List {
    const { lexer } = this;
    let items: ListItem[] = [];
    for (;;) {
      skipSeparators(lexer, 'command');
      const sublist = this.sublist();
      if (!sublist) break;
      const mode = this.terminator();
      items = extended(items, { sublist, mode: mode ?? 'sync' });
      if (!mode) break;
      lexer.advance('command');
    }
    return items.length === 0 ? emptyList : { kind: 'list', items };
  }

  shortList(): List {
    const sublist = this.sublist();
    return sublist ? { kind: 'list', items: [{ sublist, mode: 'sync' }] } : emptyList;
  }

  pipeline(): Pipeline | undefined {
    const { lexer } = this;
    const { line } = lexer;
    const negated = lexer.at('!');
    const coproc = lexer.at('coproc');
    if (negated || coproc) lexer.advance('command');
    const first = this.command();
    if (!first) return negated || coproc ? { kind: 'pipeline', line, negated, coproc, commands: none } : undefined;
    const commands = lexer.at('|') || lexer.at('|&') ? this.stages(first) : [first];
    return { kind: 'pipeline', line, negated, coproc, commands };
  }

  command(): Draft | undefined {
    const { lexer } = this;
    const { line } = lexer;
    const leading = readRedirections(lexer, none);
    lexer.descend();
    const command = this.compoundCommand(line);
    if (command)
      command.redirections = readRedirections(
        lexer,
        leading.length > 0 ? [...leading, ...command.redirections] : command.redirections,
      );
    const result = command ?? readSimpleCommand(this, line, leading);
    lexer.ascend();
    return result;
  }

  private terminator(): ListItem['mode'] | undefined {
    switch (this.lexer.kind) {
      case 'newline':
      case ';':
        return 'sync';
      case '&':
        return 'background';
      case '&|':
        return 'disown';
      default:
        return undefined;
    }
  }

  private sublist(): Sublist | undefined {
    const first = this.pipeline();
    if (!first) return undefined;
    const { kind } = this.lexer;
    return { kind: 'sublist', first, rest: kind === '&&' || kind === '||' ? this.links() : none };
  }

  private links(): SublistLink[] {
    const { lexer } = this;
    const { open } = lexer.input;
    const outside = open.length;
    let links: SublistLink[] = [];
    for (let operator = lexer.kind; operator === '&&' || operator === '||'; operator = lexer.kind) {
      open.push(operator === '&&' ? 'cmdand' : 'cmdor');
      lexer.advance('command');
      skipSeparators(lexer, 'command');
      const pipeline = this.pipeline();
      // zsh lets a list end in `&&` or `||`.
      if (!pipeline) break;
      links = extended(links, { operator, pipeline });
    }
    open.length = outside;
    return links;
  }

  private stages(first: Draft): Command[] {
    const { lexer } = this;
    const { open } = lexer.input;
    const outside = open.length;
    const commands = [first];
    for (let last = first; lexer.at('|') || lexer.at('|&');) {
      if (lexer.at('|&')) last.redirections = [...last.redirections, this.errorsToOutput()];
      open.push(lexer.at('|') ? 'pipe' : 'errpipe');
      lexer.advance('command');
      skipSeparators(lexer, 'command');
      const command = this.command();
      if (!command) throw lexer.unexpected();
      commands.push(command);
      last = command;
    }
    open.length = outside;
    return commands;
  }

  private errorsToOutput(): Redirection {
    return { operator: '>&', descriptor: 2, variable: undefined, target: this.lexer.word('1'), document: undefined };
  }

  private compoundCommand(line: number): Draft | undefined {
    const { lexer } = this;
    switch (lexer.kind) {
      case 'word':
        return undefined;
      case 'if':
        return readIf(this, line);
      case '[[':
        return readConditional(lexer, line);
      case 'arithmetic': {
        const text = lexer.text.slice(2, -2);
        lexer.advance('command');
        return { kind: 'arithmetic', line, redirections: none, text };
      }
      case 'for':
      case 'foreach':
        return readFor(this, line);
      case 'case':
        return readCase(this, line);
      case '{':
        return this.group(line);
      case '(':
        return { kind: 'subshell', line, redirections: none, body: this.block('subsh', ')') };
      case 'while':
      case 'until':
        return readWhile(this, line);
      case 'function':
        return readFunctionKeyword(this, line);
      case 'repeat':
        return readRepeat(this, line);
      case 'select':
        return readSelect(this, line);
      case 'time':
        lexer.advance('command');
        return { kind: 'time', line, redirections: none, pipeline: this.pipeline() };
      default:
        return undefined;
    }
  }

  private group(line: number): Draft {
    const { lexer } = this;
    const body = this.block('cursh', '}');
    if (!lexer.atWord('always')) return { kind: 'group', line, redirections: none, body };
    lexer.input.open.push('always');
    lexer.advance('command');
    skipSeparators(lexer, 'command');
    if (!lexer.at('{')) throw lexer.unexpected();
    lexer.input.open.pop();
    return { kind: 'try', line, redirections: none, body, always: this.block('always', '}') };
  }

  private block(construct: string, closer: ')' | '}'): List {
    const { lexer } = this;
    lexer.input.open.push(construct);
    const body = readEnclosed(this, closer);
    lexer.input.open.pop();
    lexer.advance('command');
    return body;
  }
}

/** Reads the commands inside a substitution, only to find their end. */
export function skipCommands(lexer: Lexer): void {
  lexer.advance('command');
  new Grammar(lexer).list();
}
