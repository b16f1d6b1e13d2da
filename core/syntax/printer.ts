// Trees back to text, laid out as zsh does for `functions` and for `jobs`.

import type {
  Assignment,
  CaseCommand,
  Command,
  Condition,
  DeclarationCommand,
  IfCommand,
  List,
  Pipeline,
  Redirection,
  Sublist,
  Word,
} from './nodes.ts';

/** `indent` is one level of indentation (a tab by default), and `depth` the level to start at. */
export interface PrintSettings {
  readonly indent?: string;
  readonly depth?: number;
}

/** zsh cuts the text of a job to fit a buffer of this size. */
const JOB_TEXT_LENGTH = 79;

const terminators = { sync: '', background: ' &', disown: ' &|' };

/** A list on several lines, with no final newline; the first line is indented too. `$functions[x]` is depth 1. */
export function printList(list: List, settings: PrintSettings = {}): string {
  const printer = new Printer('lines', settings);
  printer.write(printer.indentation());
  printer.list(list);
  return printer.finish();
}

/** `name () {...} redirections`, as `functions` prints it, with no final newline. `name` is already quoted. */
export function printFunction(
  name: string,
  body: List,
  redirections: readonly Redirection[],
  settings: PrintSettings & { readonly traced?: boolean } = {},
): string {
  const printer = new Printer('lines', settings);
  printer.write(`${name} () {`);
  if (settings.traced) printer.write(`\n${settings.indent ?? '\t'}# traced`);
  printer.block(body, '}');
  printer.redirections(redirections);
  return printer.finish();
}

/** All of a node on one line, as `preexec` is given it. */
export function printLine(node: List | Sublist | Pipeline | Command): string {
  const printer = new Printer('line', {});
  if (node.kind === 'list') printer.list(node);
  else if (node.kind === 'sublist') printer.sublist(node);
  else if (node.kind === 'pipeline') printer.pipeline(node);
  else printer.command(node);
  return printer.finish();
}

/** One line of limited length, as `jobs` shows it. */
export function printJobText(node: List | Sublist | Pipeline | Command): string {
  return printLine(node).slice(0, JOB_TEXT_LENGTH);
}

/** The inside of `[[ ]]`. */
export function printCondition(condition: Condition): string {
  switch (condition.kind) {
    case 'and':
      return `${printOperand(condition.left, 'and')} && ${printOperand(condition.right, 'and')}`;
    case 'or':
      return `${printOperand(condition.left, 'or')} || ${printOperand(condition.right, 'or')}`;
    case 'not':
      return `! ${printOperand(condition.operand, 'not')}`;
    case 'unary':
      return `${condition.operator} ${condition.operand.text}`;
    case 'binary':
      return `${condition.left.text} ${condition.operator} ${condition.right.text}`;
    case 'module': {
      const texts = condition.operands.map((word) => word.text);
      return texts.toSpliced(condition.infix ? 1 : 0, 0, condition.operator.text).join(' ');
    }
  }
}

function printOperand(operand: Condition, outer: Condition['kind']): string {
  const needsParentheses = (operand.kind === 'and' || operand.kind === 'or') && operand.kind !== outer;
  return needsParentheses ? `( ${printCondition(operand)} )` : printCondition(operand);
}

function printWords(words: readonly Word[], separator = ' '): string {
  return words.map((word) => word.text).join(separator);
}

/** An assignment always has a space after it. */
function printAssignment(assignment: Assignment): string {
  const value = assignment.kind === 'scalar' ? assignment.value.text : `(${printWords(assignment.values)})`;
  return `${assignment.target.text}${assignment.append ? '+=' : '='}${value} `;
}

/** From the first assignment on, every argument has a space after it. */
function printDeclaration(command: DeclarationCommand): string {
  const text = command.arguments.map((each) => (each.kind === 'word' ? `${each.word.text} ` : printAssignment(each)));
  const whole = `${command.assignments.map(printAssignment).join('')}${command.name.text} ${text.join('')}`;
  return command.arguments.every((each) => each.kind === 'word') ? whole.slice(0, -1) : whole;
}

class Printer {
  private text = '';
  private depth: number;
  /** The here-documents that are to follow the current line. */
  private documents = '';
  private readonly indent: string;
  private readonly layout: 'lines' | 'line';

  constructor(layout: 'lines' | 'line', { indent = '\t', depth = 0 }: PrintSettings) {
    this.layout = layout;
    this.indent = indent;
    this.depth = depth;
  }

  write(text: string): void {
    this.text += text;
  }

  finish(): string {
    return this.text + this.documents;
  }

  indentation(): string {
    return this.indent.repeat(this.depth);
  }

  list(list: List): void {
    list.items.forEach(({ sublist, mode }, index) => {
      if (index > 0) this.newline(list.items[index - 1]?.mode === 'sync' ? '; ' : ' ');
      this.sublist(sublist);
      this.write(terminators[mode]);
    });
  }

  sublist({ first, rest }: Sublist): void {
    this.pipeline(first);
    for (const { operator, pipeline } of rest) {
      this.write(` ${operator} `);
      this.pipeline(pipeline);
    }
  }

  pipeline({ negated, coproc, commands }: Pipeline): void {
    if (negated || coproc) this.write((negated ? '!' : 'coproc') + (commands.length > 0 ? ' ' : ''));
    commands.forEach((command, index) => {
      if (index > 0) this.write(' | ');
      this.command(command);
    });
  }

  command(command: Command): void {
    this.commandProper(command);
    this.redirections(command.redirections);
  }

  /** An indented list between what was just written and a closing word. */
  block(list: List, closer: string, inline: '; ' | ' ' = '; '): void {
    this.depth++;
    this.newline(inline);
    this.list(list);
    this.depth--;
    this.newline('; ');
    this.write(closer);
  }

  redirections(redirections: readonly Redirection[]): void {
    for (const { operator, descriptor, variable, target, document } of redirections) {
      const isDefault = descriptor === (operator.startsWith('<') ? 0 : 1);
      this.write(` ${variable === undefined ? (isDefault ? '' : descriptor) : `{${variable}}`}`);
      if (document && this.layout === 'lines') {
        this.write(`<<${target.text}`);
        const ending = document.body === '' || document.body.endsWith('\n') ? '' : '\n';
        this.documents += `\n${document.body}${ending}${document.delimiter}`;
      } else if (document) {
        const text = document.body.endsWith('\n') ? document.body.slice(0, -1) : document.body;
        const isLiteral = document.quoted || !/[$`\\]/.test(text);
        this.write(isLiteral ? `<<<'${text.replaceAll("'", "'\\''")}'` : `<<<"${text.replaceAll('"', '\\"')}"`);
      } else {
        this.write(operator === '<&' || operator === '>&' ? operator + target.text : `${operator} ${target.text}`);
      }
    }
  }

  /** Starts a new line, or writes what stands for that when all is on one. */
  private newline(inline: '; ' | ' '): void {
    if (this.layout === 'line') return this.write(inline);
    this.write(`${this.documents}\n${this.indentation()}`);
    this.documents = '';
  }

  private commandProper(command: Command): void {
    switch (command.kind) {
      case 'simple':
        return this.write(command.assignments.map(printAssignment).join('') + printWords(command.words));
      case 'declaration':
        return this.write(printDeclaration(command));
      case 'if':
        return this.ifCommand(command);
      case 'for':
        return this.wordLoop(`for ${command.names.join(' ')}`, command.words, command.body);
      case 'select':
        return this.wordLoop(`select ${command.name}`, command.words, command.body);
      case 'arithmeticFor':
        this.write(`for ((${command.initial}; ${command.condition}; ${command.step})) do`);
        return this.block(command.body, 'done');
      case 'while':
        this.test(command.until ? 'until' : 'while', command.condition);
        return this.loopBody(command.body);
      case 'repeat':
        this.write(`repeat ${command.count.text}`);
        return this.loopBody(command.body);
      case 'case':
        return this.caseCommand(command);
      case 'subshell':
        this.write('(');
        return this.block(command.body, ')', ' ');
      case 'group':
        this.write('{');
        return this.block(command.body, '}', ' ');
      case 'try':
        this.write('{');
        this.block(command.body, '} always {');
        return this.block(command.always, '}');
      case 'function':
        // Several names need the keyword unless MULTI_FUNC_DEF is set.
        if (command.names.length > 1) return this.functionBody(`function ${printWords(command.names)} `, command.body);
        // Without the keyword, the brace of `{a,b}_name` would open a group.
        if (command.names.at(0)?.text.startsWith('{')) this.write('function ');
        return this.functionBody(`${printWords(command.names)} () `, command.body);
      case 'anonymous':
        this.functionBody('() ', command.body);
        return this.write(this.layout === 'line' ? '' : command.arguments.map((word) => ` ${word.text}`).join(''));
      case 'time':
        return this.timed(command.pipeline);
      case 'arithmetic':
        return this.write(`((${command.text}))`);
      case 'conditional':
        return this.write(`[[ ${printCondition(command.condition)} ]]`);
    }
  }

  private timed(pipeline: Pipeline | undefined): void {
    this.write(pipeline ? 'time ' : 'time');
    this.depth++;
    if (pipeline) this.pipeline(pipeline);
    this.depth--;
  }

  private functionBody(header: string, body: List): void {
    this.write(`${header}{`);
    if (this.layout === 'line') this.write(' ... }');
    else this.block(body, '}');
  }

  private test(keyword: string, condition: List): void {
    this.write(`${keyword} `);
    this.depth++;
    this.list(condition);
    this.depth--;
  }

  private wordLoop(heading: string, words: readonly Word[] | undefined, body: List): void {
    this.write(words ? `${heading} in ${printWords(words)}` : heading);
    this.loopBody(body);
  }

  private loopBody(body: List): void {
    this.newline('; ');
    this.write('do');
    this.block(body, 'done');
  }

  private ifCommand({ clauses, otherwise }: IfCommand): void {
    clauses.forEach(({ condition, body }, index) => {
      this.test(index === 0 ? 'if' : 'elif', condition);
      this.newline('; ');
      this.write('then');
      this.block(body, '');
    });
    if (!otherwise) return this.write('fi');
    this.write('else');
    this.block(otherwise, 'fi');
  }

  private caseCommand({ subject, clauses }: CaseCommand): void {
    this.write(`case ${subject.text} in`);
    this.depth++;
    for (const { patterns, body, terminator } of clauses) {
      this.newline(' ');
      this.write(`(${printWords(patterns, ' | ')}) `);
      this.depth++;
      this.list(body);
      this.depth--;
      this.write(` ${terminator}`);
    }
    this.depth--;
    this.newline(' ');
    this.write('esac');
  }
}
