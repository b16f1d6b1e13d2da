// The syntax tree. Pipes, redirections and the like have no nodes: the parser rewrites them as calls to hook functions.

export type Tree =
  | { readonly kind: 'word'; readonly text: string; readonly quoted: boolean }
  | { readonly kind: 'concat'; readonly left: Tree; readonly right: Tree }
  | { readonly kind: 'variable'; readonly name: Tree; readonly subscript?: Tree }
  | { readonly kind: 'call'; readonly command: Tree }
  | { readonly kind: 'match' | 'extract'; readonly subject: Tree; readonly patterns: Tree }
  | ListTree
  | Code
  | Assignment
  | Binder;

/** Words, or a simple command. */
export interface ListTree {
  readonly kind: 'list';
  readonly items: Tree[];
}

/** What a closure runs. */
export type Code =
  | { readonly kind: 'primitive'; readonly name: string }
  | { readonly kind: 'fragment'; readonly body: Tree }
  | { readonly kind: 'lambda'; readonly parameters: readonly string[]; readonly body: Tree };

export interface Assignment {
  readonly kind: 'assignment';
  readonly names: Tree;
  readonly values: Tree;
}

export interface Binder {
  readonly kind: 'let' | 'local' | 'for' | '%closure';
  readonly bindings: readonly Assignment[];
  readonly body: Tree;
}

export const word = (text: string | number): Tree => ({ kind: 'word', text: String(text), quoted: false });
export const quoted = (text: string): Tree => ({ kind: 'word', text, quoted: true });
export const variable = (name: string): Tree => ({ kind: 'variable', name: word(name) });
export const isEmpty = (tree: Tree): boolean => tree.kind === 'list' && tree.items.length === 0;

export const list = (items: readonly Tree[]): ListTree => ({
  kind: 'list',
  items: items.flatMap((item) => (item.kind === 'list' ? item.items : item)),
});

/** The command in braces, unless it is in braces already. */
export function fragment(body: Tree): Code {
  const only = body.kind === 'list' && body.items.length === 1 ? body.items[0] : body;
  return only.kind === 'fragment' ? only : { kind: 'fragment', body };
}

export const hook = (name: string, ...words: Tree[]): ListTree => list([word(name), ...words]);
export const resultOf = (command: Tree): Tree => ({ kind: 'call', command: fragment(command) });
export const flattened = (separator: string, words: Tree): Tree => resultOf(hook('%flatten', quoted(separator), words));

/** Joins two commands with a hook such as `%seq`, so that a chain of them is one call. */
export function chain(name: string, left: Tree, right: Tree, ...between: Tree[]): Tree {
  const items = left.kind === 'list' ? left.items : [];
  const continues = items[0]?.kind === 'word' && items[0].text === name;
  return list([continues ? left : hook(name, fragment(left)), ...between, fragment(right)]);
}
