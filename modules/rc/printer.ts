// Trees and values to text that reads back as the same.
import { type Command, type List, NOTHING, type Pipe, type Redirection, type Word } from './nodes.ts';

const inQuotes = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const printWords = (words: readonly Word[]): string => words.map(printWord).join(' ');

export function quote(text: string): string {
  return /^$|[ \t\n#;&|^$`'{}()<>=*?[\\]|^[!@~]/.test(text) ? inQuotes(text) : text;
}

/** The name of a variable or a function, which must not read as a keyword. */
export function quoteName(name: string): string {
  if (name === '*') return name;
  return /^(if|else|for|in|while|switch|case|fn)$/.test(name) ? inQuotes(name) : quote(name);
}

export function printList(list: List): string {
  return list.length === 1 ? quote(list[0]) : `(${list.map(quote).join(' ')})`;
}

function printWord(word: Word): string {
  switch (word.kind) {
    case 'text':
      return word.quoted || word.text === '\\' ? inQuotes(word.text) : word.text;
    case 'variable':
      return `$${printWord(word.name)}${word.subscripts ? `(${printWords(word.subscripts)})` : ''}`;
    case 'count':
      return `$#${printWord(word.name)}`;
    case 'flat':
      return `$^${printWord(word.name)}`;
    case 'concatenation':
      return word.parts.map(printWord).join('^');
    case 'list':
      return `(${printWords(word.words)})`;
    case 'backquote':
      return `\`${word.separators ? `\`${printWord(word.separators)}` : ''}{${printCommand(word.body)}}`;
    case 'process':
      return `${word.operator}{${printCommand(word.body)}}`;
  }
}

function printRedirection(redirection: Redirection): string {
  if (redirection.kind === 'duplicate') return `>[${redirection.descriptor}=${redirection.source ?? ''}]`;
  const { operator, descriptor } = redirection;
  const target = printWord(redirection.target);
  const number = descriptor === (operator[0] === '<' ? 0 : 1) ? '' : `[${descriptor}]`;
  return `${operator}${number}${/^[<>[]/.test(target) ? ' ' : ''}${target}`;
}

function printPipe([from, to]: Pipe): string {
  return to !== 0 ? `|[${from}=${to}]` : from === 1 ? '|' : `|[${from}]`;
}

function printSequence(commands: readonly Command[]): string {
  const ending = (index: number): string =>
    index === commands.length - 1 || commands[index].kind === 'background' ? '' : ';';
  return commands.map((command, index) => printCommand(command) + ending(index)).join('');
}

export function printCommand(node: Command): string {
  switch (node.kind) {
    case 'simple':
      return [...node.words.map(printWord), ...node.redirections.map(printRedirection)]
        .join(' ')
        .replace(/^(\S+) =/, "$1 ''^=");
    case 'sequence':
      return printSequence(node.commands);
    case 'background':
      return `${printCommand(node.body)}&`;
    case 'not':
      return `!${printCommand(node.body)}`;
    case 'subshell':
      return `@ ${printCommand(node.body)}`;
    case 'group':
      return `{${printCommand(node.body)}}`;
    case 'redirected': {
      const [redirections, body] = [node.redirections.map(printRedirection).join(' '), printCommand(node.body)];
      return node.body.kind === 'group' ? body + redirections : `${redirections} ${body}`;
    }
    case 'if':
      return `if(${printCommand(node.test)})${printCommand(node.body)}${node.otherwise ? `else ${printCommand(node.otherwise)}` : ''}`;
    case 'while':
      return `while(${printCommand(node.test)})${printCommand(node.body)}`;
    case 'for':
      return `for(${printWord(node.name)} in ${printWords(node.words)})${printCommand(node.body)}`;
    case 'switch': {
      const cases = node.cases.map(({ patterns, body }) => `case ${printWords(patterns)};${printCommand(body)}`);
      return `switch(${printWord(node.subject)}){${cases.join(';')}}`;
    }
    case 'match':
      return `~ ${printWords([node.subject, ...node.patterns])}`;
    case '&&':
    case '||':
      return printCommand(node.left) + node.kind + printCommand(node.right);
    case 'pipeline':
      return node.commands
        .map((command, index) => (index ? printPipe(node.pipes[index - 1]) : '') + printCommand(command))
        .join('');
    case 'assignment':
      return `${printWord(node.name)}=${printWord(node.value)}${node.body === NOTHING ? '' : ` ${printCommand(node.body)}`}`;
    case 'function':
      return `fn ${printWords(node.names)}${node.body ? ` {${printCommand(node.body)}}` : ''}`;
  }
}
