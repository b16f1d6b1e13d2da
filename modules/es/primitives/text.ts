// Lists, printing, reading, and the interpreter's own state.
import { sys } from 'tzsh/module';
import { joined, looksLikeCode, textOf } from '../closures.ts';
import { isInternal, isPrivate } from '../environment.ts';
import { batchLoop, fileInput, interactiveLoop, parse, readLine, runInput } from '../input.ts';
import type { Interpreter } from '../interpreter.ts';
import { quoteIfNeeded } from '../syntax/printer.ts';
import { fail, type List, TRUE, truth } from '../values.ts';
import { leaf, output, type Primitives, requireCount, takeOptions } from './define.ts';

export function split(text: string, separators: string): string[] {
  if (separators === '') return sys.splitCharacters(text);
  const alternatives = sys
    .splitCharacters(separators)
    .map((character) => character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'));
  return text.split(new RegExp(alternatives.join('|')));
}

function definition(es: Interpreter, name: string): string {
  const words = es.lookUp(name).map((term) => (typeof term === 'string' ? quoteIfNeeded(term) : textOf(term)));
  return `${quoteIfNeeded(name)} = ${words.join(' ')}`;
}

function parseInput(es: Interpreter, prompts: List): List {
  return parse(es, es.input ?? fail('$&parse', 'there is no input to read'), prompts.map(textOf));
}

function listVariables(words: string[], es: Interpreter): List {
  const options = takeOptions('vars', words, 'vfsepia');
  requireCount('vars', words, 0, 0, 'vars [-vfs] [-epi] [-a]');
  const chosen = (letters: string): string =>
    options.has('a') ? letters : [...letters].filter((letter) => options.has(letter)).join('') || letters[0];
  const wanted = (name: string): boolean =>
    chosen('vfs').includes(/^(fn|set)-/.test(name) ? name[0] : 'v') &&
    chosen('epi').includes(isInternal(es, name) ? 'i' : isPrivate(es, name) ? 'p' : 'e');
  const names = [...es.variables.keys()].filter(wanted).sort();
  return output('vars', names.map((name) => `${definition(es, name)}\n`).join(''));
}

export const text: Primitives = {
  echo: leaf((words) => {
    const option = words[0] === '-n' || words[0] === '--' ? words.shift() : undefined;
    return output('echo', words.join(' ') + (option === '-n' ? '' : '\n'));
  }),
  count: (_es, terms) => [String(terms.length)],
  flatten(_es, terms) {
    requireCount('flatten', terms, 1, Infinity, '%flatten separator [args ...]');
    return [joined(terms.slice(1), textOf(terms[0]))];
  },
  fsplit(_es, terms) {
    requireCount('fsplit', terms, 1, Infinity, '%fsplit separator [args ...]');
    return terms.slice(1).flatMap((term) => split(textOf(term), textOf(terms[0])));
  },
  split(_es, terms) {
    requireCount('split', terms, 1, Infinity, '%split separator [args ...]');
    return terms.slice(1).flatMap((term) => split(textOf(term), `${textOf(terms[0])}\0`).filter((word) => word !== ''));
  },
  one: (_es, terms) =>
    terms.length === 1
      ? terms
      : fail(
          '%one',
          terms.length === 0 ? 'null filename in redirection' : `too many files in redirection: ${joined(terms)}`,
        ),
  read: (es) => readLine(es)?.replace(/\n$/, '').split('\0') ?? [],
  var: (es, names) => names.map((name) => definition(es, textOf(name))),
  vars: (es) => [...es.variables.keys()].filter((name) => !isInternal(es, name)).sort(),
  internals: (es) => [...es.internals.keys()].sort(),
  listvars: leaf(listVariables),
  primitives: (es) => [...es.primitives.keys()].sort(),
  version: (es) => [`es dialect of tzsh ${es.processes.shell.parameters.get('TZSH_VERSION')}`],
  // Memory is reclaimed as it is needed, and a script cannot see when.
  collect: () => TRUE,
  whatis: (es, terms, _mode, scope) =>
    terms.map((term) => {
      if (typeof term !== 'string' || looksLikeCode(term)) return term;
      const meaning = es.lookUp(`fn-${term}`, scope);
      if (meaning.length > 0) return joined(meaning);
      return /^\.{0,2}\//.test(term) ? term : joined(es.search(term));
    }),
  setnoexport(es, names) {
    es.unexported = new Set(names.map(textOf));
    return names;
  },
  setsignals: (es, names) => es.processes.signals.set(names.map(textOf)),
  setmaxevaldepth(es, terms) {
    if (!/^\d*$/.test(joined(terms))) fail('$&setmaxevaldepth', 'max-eval-depth must be a number');
    // A limit that left no room for the prompt's own functions could never be raised again.
    es.maximumDepth = Math.max(10, Number(joined(terms)) || Infinity);
    return terms;
  },
  isinteractive: (es) => truth(es.input?.flags.includes('i') ?? false),
  batchloop: batchLoop,
  interactiveloop: interactiveLoop,
  parseinput: parseInput,
  parse(es, reader) {
    if (reader.length === 0) return parseInput(es, []);
    const read = (): string | undefined => {
      const line = es.run(reader);
      return line.length === 0 ? undefined : `${joined(line)}\n`;
    };
    return parse(es, { name: '$&parse', flags: '', read, line: 0 }, []);
  },
  dot(es, terms, mode) {
    const words = terms.map(textOf);
    const flags = [...takeOptions('.', words, 'einvx').keys()].join('');
    requireCount('dot', words, 1, Infinity, '. [-einvx] file [arg ...]');
    const input = fileInput(words[0], flags);
    const rest = terms.slice(terms.length - words.length + 1);
    return es.check(
      es.locally(
        [
          ['*', rest],
          ['0', [words[0]]],
        ],
        () => runInput(es, input),
      ),
      mode,
    );
  },
};
