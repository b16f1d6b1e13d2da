// The values of words: variables, subscripts, concatenation, `<=`, home directories and file names.
import { closureFrom, joined, textOf } from './closures.ts';
import { type Interpreter, PLAIN } from './interpreter.ts';
import type { Tree } from './syntax/tree.ts';
import { fail, type List, type Scope, type Term } from './values.ts';

const product = (left: List, right: List): string[] =>
  left.flatMap((start) => right.map((end) => textOf(start) + textOf(end)));

function subscripted(value: List, subscripts: readonly string[]): List {
  const index = (text: string): number =>
    /^0*[1-9]\d*$/.test(text) ? Number(text) : fail('es:subscript', `bad subscript: ${text}`);
  const parts: List[] = [];
  for (let at = 0; at < subscripts.length;) {
    const low = subscripts[at] === '...' ? 1 : index(subscripts[at++]);
    let high = low;
    if (subscripts[at] === '...') high = ++at < subscripts.length ? index(subscripts[at++]) : value.length;
    parts.push(value.slice(low - 1, high));
  }
  return parts.flat();
}

/** The value of words, with wildcards left as they are. */
export function evaluate(es: Interpreter, tree: Tree, scope: Scope): List {
  switch (tree.kind) {
    case 'word':
      return [tree.text];
    case 'list':
      return tree.items.flatMap((item) => evaluate(es, item, scope));
    case 'concat':
      return product(evaluate(es, tree.left, scope), evaluate(es, tree.right, scope));
    case 'variable': {
      const value =
        tree.name.kind === 'word'
          ? es.lookUp(tree.name.text, scope)
          : evaluate(es, tree.name, scope).flatMap((name) => es.lookUp(textOf(name), scope));
      return tree.subscript ? subscripted(value, evaluate(es, tree.subscript, scope).map(textOf)) : value;
    }
    case 'primitive':
      return [{ code: tree, scope: undefined }];
    case 'fragment':
    case 'lambda':
      return [{ code: tree, scope }];
    case '%closure':
      return [closureFrom(tree)];
    case 'call':
      return es.walk(tree.command, scope, PLAIN);
    default:
      return es.walk(tree, scope, PLAIN);
  }
}

/** Words as patterns, in which only what was typed without quotes is special. */
export function patternsOf(es: Interpreter, tree: Tree, scope: Scope): string[] {
  if (tree.kind === 'word' && !tree.quoted) return [tree.text];
  if (tree.kind === 'list') return tree.items.flatMap((item) => patternsOf(es, item, scope));
  if (tree.kind === 'concat') return product(patternsOf(es, tree.left, scope), patternsOf(es, tree.right, scope));
  return evaluate(es, tree, scope).map((term) => es.wildcards.quote(textOf(term)));
}

/** Whether any subject matches any pattern. The empty list matches itself and stars. */
export function matchesAny(
  { wildcards }: Interpreter,
  subjects: readonly string[],
  patterns: readonly string[],
): boolean {
  if (subjects.length === 0) return patterns.length === 0 || patterns.some((pattern) => /^\*+$/.test(pattern));
  return patterns.some((pattern) => subjects.some((subject) => wildcards.matches(subject, pattern)));
}

function mayNameFiles(tree: Tree): boolean {
  if (tree.kind === 'word') return !tree.quoted && /^~|[*?[]/.test(tree.text);
  if (tree.kind === 'concat') return mayNameFiles(tree.left) || mayNameFiles(tree.right);
  return tree.kind === 'list' && tree.items.some(mayNameFiles);
}

function withHome(es: Interpreter, pattern: string): string {
  return pattern.replace(/^~([^/]*)/, (whole, user: string) => {
    const home = es.run(user === '' ? ['%home'] : ['%home', es.wildcards.unquote(user)]);
    if (home.length > 1) fail('es:expandhome', '%home returned more than one value');
    return home.length === 0 ? whole : es.wildcards.quote(joined(home));
  });
}

/** The files that a pattern names, or else its own text. */
function filesNamed({ wildcards }: Interpreter, pattern: string): string[] {
  const names = wildcards.glob(pattern);
  return names.length > 0 ? names : [wildcards.unquote(pattern)];
}

/** The value of words, with home directories and file names filled in. */
export function expand(es: Interpreter, tree: Tree, scope: Scope): List {
  if (tree.kind === 'list') {
    const terms: Term[] = [];
    for (const item of tree.items) for (const term of expand(es, item, scope)) terms.push(term);
    return terms;
  }
  if (!mayNameFiles(tree)) return evaluate(es, tree, scope);
  return patternsOf(es, tree, scope).flatMap((pattern) => filesNamed(es, withHome(es, pattern)));
}
