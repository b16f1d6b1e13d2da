// Variables in the environment. Control-O separates the elements of a list, and control-N escapes either character.
import { type Labelled, labelShared, parseClosure, printClosure } from './closures.ts';
import type { Interpreter } from './interpreter.ts';
import { exceptionOf, type List, type Term } from './values.ts';

const SEPARATOR = '\x0f';
const ESCAPE = '\x0e';

/** Other shells drop names such as `fn-x`, so odd characters are written in hexadecimal: `fn__2dx`. */
const encodeName = (name: string): string =>
  name.replace(/^\d|\W|_(?=_[\da-f]{2})/g, (character) => `__${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
const decodeName = (name: string): string =>
  name.replace(/__([\da-f]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export const isInternal = (es: Interpreter, name: string): boolean => es.internals.get(name) === es.variables.get(name);
export const isPrivate = (es: Interpreter, name: string): boolean =>
  name === '*' || name === '0' || es.unexported.has(name);

export function exportVariables(es: Interpreter): string[] {
  const exported = [...es.variables].filter(([name]) => !isInternal(es, name) && !isPrivate(es, name));
  const labels = labelShared(exported.flatMap(([, value]) => value));
  const encode = (term: Term): string =>
    (typeof term === 'string' ? term : printClosure(term, labels))
      .replaceAll(ESCAPE, ESCAPE + ESCAPE)
      .replaceAll(SEPARATOR, ESCAPE + SEPARATOR);
  return exported.map(([name, value]) => `${encodeName(name)}=${value.map(encode).join(SEPARATOR)}`);
}

function decodeValue(text: string, labelled: Labelled): List {
  const words = [''];
  for (let at = 0; at < text.length; at++) {
    const escaped = text[at] === ESCAPE && (text[at + 1] === ESCAPE || text[at + 1] === SEPARATOR);
    if (text[at] === SEPARATOR) words.push('');
    else words[words.length - 1] += text[escaped ? ++at : at];
  }
  return words.map((word) => {
    try {
      // These are read together, since they may share bindings.
      return word.startsWith('%closure(') ? parseClosure(word, labelled) : word;
    } catch (thrown) {
      exceptionOf(thrown);
      return word;
    }
  });
}

export function importVariables(
  es: Interpreter,
  environment: readonly string[],
  { functions }: { functions: boolean },
): void {
  const labelled: Labelled = new Map();
  const names: string[] = [];
  for (const entry of environment) {
    const equals = entry.indexOf('=');
    const name = decodeName(entry.slice(0, equals));
    if (equals < 1 || isPrivate(es, name) || (!functions && /^(fn|set)-/.test(name))) continue;
    es.store(name, decodeValue(entry.slice(equals + 1), labelled));
    names.push(name);
  }
  for (const name of names) {
    try {
      es.assign(name, es.lookUp(name));
    } catch (thrown) {
      es.processes.report(exceptionOf(thrown));
    }
  }
}
