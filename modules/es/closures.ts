// Closures as text, and back. A binding that is reached twice is written `x=$&label 1 value` where it first appears
// and `x=$&same 1` after that, so that sharing and cycles survive.
import { parseLine } from './syntax/parser.ts';
import { print, quoteIfNeeded } from './syntax/printer.ts';
import { linesOf, ParseError } from './syntax/scanner.ts';
import { type Binder, fragment, list, type Tree } from './syntax/tree.ts';
import { type Binding, type Closure, fail, type List, type Scope, type Term } from './values.ts';

/** The bindings that have been read, by their labels. */
export type Labelled = Map<string, Binding>;

/** Numbers the bindings that the terms reach more than once. */
export function labelShared(terms: List): Map<Binding, number> {
  const seen = new Set<Binding>();
  const labels = new Map<Binding, number>();
  const waiting = [...terms];
  for (const term of waiting) {
    if (typeof term === 'string') continue;
    for (let binding = term.scope; binding; binding = binding.outer) {
      if (!seen.has(binding)) for (const inner of binding.value) waiting.push(inner);
      else if (!labels.has(binding)) labels.set(binding, labels.size + 1);
      seen.add(binding);
    }
  }
  return labels;
}

export function printClosure(closure: Closure, labels = labelShared([closure]), written = new Set<Binding>()): string {
  const printBinding = (binding: Binding): string => {
    const name = quoteIfNeeded(binding.name);
    const label = labels.get(binding);
    if (written.has(binding)) return `${name}=$&same ${label}`;
    written.add(binding);
    const words = binding.value.map((term) =>
      typeof term === 'string' ? quoteIfNeeded(term) : printClosure(term, labels, written),
    );
    return `${name}=${(label ? [`$&label ${label}`, ...words] : words).join(' ')}`;
  };
  const bindings: Binding[] = [];
  for (let binding = closure.scope; binding; binding = binding.outer) bindings.unshift(binding);
  return (closure.scope ? `%closure(${bindings.map(printBinding).join(';')})` : '') + print(closure.code);
}

export const textOf = (term: Term): string => (typeof term === 'string' ? term : printClosure(term));
export const joined = (terms: List, separator = ' '): string => terms.map(textOf).join(separator);
export const looksLikeCode = (text: string): boolean => /^(\{[^]*\}$|@[ {][^]*\}$|\$&|%closure[ (])/.test(text);

/** The value of a word in a `%closure` binding. Reading one never runs anything. */
function literal(tree: Tree, labelled: Labelled): List {
  switch (tree.kind) {
    case 'word':
      return [tree.text];
    case 'list':
      return tree.items.flatMap((item) => literal(item, labelled));
    case 'concat':
      return [joined([...literal(tree.left, labelled), ...literal(tree.right, labelled)], '')];
    case 'primitive':
    case 'fragment':
    case 'lambda':
      return [{ code: tree, scope: undefined }];
    case '%closure':
      return [closureFrom(tree, labelled)];
    default:
      return fail('$&parse', `bad value in %closure: ${print(tree)}`);
  }
}

export function closureFrom({ bindings, body }: Binder, labelled: Labelled = new Map()): Closure {
  let scope: Scope;
  for (const { names, values } of bindings) {
    const { items } = list([values]);
    const marked = items.length > 1 && items[0].kind === 'primitive' && ['label', 'same'].includes(items[0].name);
    const label = marked ? print(items[1]) : undefined;
    const known = label === undefined ? undefined : labelled.get(label);
    scope = known ?? { name: joined(literal(names, labelled)), value: [], outer: scope };
    if (label !== undefined) labelled.set(label, scope);
    const value = literal(list(items.slice(marked ? 2 : 0)), labelled);
    if (!known) scope.value = value;
  }
  const only = soleWord(body);
  return { code: only.kind === 'lambda' || only.kind === 'primitive' ? only : fragment(body), scope };
}

const soleWord = (tree: Tree): Tree => (tree.kind === 'list' && tree.items.length === 1 ? tree.items[0] : tree);

export function parseClosure(text: string, labelled?: Labelled): Closure {
  const lines = linesOf(text);
  let count = 0;
  try {
    const parsed = parseLine(() => {
      const line = lines();
      if (line !== undefined) count++;
      return line;
    });
    const tree = soleWord(parsed ?? list([]));
    if (lines() !== undefined) throw new ParseError('more than one command in a program fragment');
    if (tree.kind === '%closure') return closureFrom(tree, labelled);
    if (tree.kind === 'lambda' || tree.kind === 'primitive') return { code: tree, scope: undefined };
    if (tree.kind === 'fragment') return { code: tree, scope: undefined };
    return fail(
      '$&parse',
      text.startsWith('$&') ? `invalid primitive name: ${print(tree)}` : `bad program fragment: ${text}`,
    );
  } catch (error) {
    if (error instanceof ParseError) fail('$&parse', `${text}:${count}: ${error.message}`);
    throw error;
  }
}
