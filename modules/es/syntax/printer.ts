// Trees and strings as text that parses back to them.
import { escapes } from './scanner.ts';
import type { Tree } from './tree.ts';

const escapeLetters = new Map(Object.entries(escapes).map(([letter, character]) => [character, letter]));

function quote(text: string): string {
  const parts = text.match(/[ -~\x80-\xff]+|[^]/g) ?? [''];
  const quotePart = (part: string): string => {
    if (!/^[^ -~\x80-\xff]/.test(part)) return `'${part.replaceAll("'", "''")}'`;
    return `\\${escapeLetters.get(part) ?? part.charCodeAt(0).toString(8).padStart(3, '0')}`;
  };
  return parts.map(quotePart).join('^');
}

export const quoteIfNeeded = (text: string): string =>
  /^[\w%+,./:\x80-\xff-]+$/.test(text) && !/^(let|local|for|fn|match|%closure)$/.test(text) ? text : quote(text);

function printWord(tree: Tree): string {
  return tree.kind === 'list' ? `(${print(tree)})` : print(tree);
}

function printName(name: Tree): string {
  const text = print(name);
  const simple = name.kind === 'word' && /^([\w%*-]+|'[^^]*')$/.test(text);
  return simple ? text : `(${text})`;
}

export function print(tree: Tree): string {
  switch (tree.kind) {
    case 'word':
      return tree.quoted ? quote(tree.text) : tree.text;
    case 'list':
      return tree.items.map(print).join(' ');
    case 'concat':
      return `${printWord(tree.left)}^${printWord(tree.right)}`;
    case 'variable': {
      const plain = `$${printName(tree.name)}`;
      if (!tree.subscript) return plain;
      return `${tree.name.kind === 'variable' ? `$${print(tree.name)}` : plain}(${print(tree.subscript)})`;
    }
    case 'call':
      return `<=${printWord(tree.command)}`;
    case 'primitive':
      return `$&${tree.name}`;
    case 'fragment':
      return `{${print(tree.body)}}`;
    case 'lambda':
      return `@ ${tree.parameters.map((name) => (name === '*' ? name : quoteIfNeeded(name))).join(' ')}{${print(tree.body)}}`;
    case 'assignment':
      return `${printWord(tree.names)}=${print(tree.values)}`;
    case 'match':
    case 'extract':
      return `${tree.kind === 'match' ? '~' : '~~'} ${printWord(tree.subject)} ${print(tree.patterns)}`.trimEnd();
    case 'let':
    case 'local':
    case 'for':
    case '%closure':
      return `${tree.kind}(${tree.bindings.map(print).join(';')})${print(tree.body)}`;
  }
}
