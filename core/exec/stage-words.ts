// What can be told of a command in a pipeline before its words are expanded. That decides which process it needs.
import { compileFields, constantText } from '../expand/index.ts';
import type { Shell } from '../state/index.ts';
import { endOfConstruct, type SimpleCommand, type Word } from '../syntax/index.ts';
import { Call, resolve } from './modifiers.ts';
import { EMBEDDED_CODE } from './piped-words.ts';
import { leadingNames } from './simple.ts';

/**
 * The most that expanding a command may do. It `changes` a parameter, `starts` a process substitution that is a whole
 * argument, or `runs` other shell code, which might wait for the commands beside it.
 */
export type Effect = 'none' | 'changes' | 'starts' | 'runs';

/** Matches a word that may assign, in an expansion or in arithmetic, or draw a random number. */
const CHANGE = /RANDOM|(?:\$[{(]|\[).*(?:=|\+\+|--)/s;
/** Matches a word made of plain text and whole parameters, such as `"$root"/bin/tool`. */
const PLAIN_PARAMETERS = /^(?:[\w./"-]|\$[a-z_]|\$\{[a-z_]\w*\})+$/i;
const PARAMETER_NAME = /(?<=\$\{?)\w+/g;
/** These run any code at all. */
const RUNNERS = new Set(['eval', 'source', '.']);

/** Whether a word is one `<(...)` or `>(...)`, and nothing else. */
export function isProcessSubstitution({ text, syntax }: Word): boolean {
  return /^[<>]\(/.test(text) && endOfConstruct(text, 0, syntax) === text.length;
}

/** What expanding `command` may do. It errs on the side of more. */
export function effectOf(shell: Shell, { words, assignments, redirections }: SimpleCommand): Effect {
  const matching = (pattern: RegExp, among: readonly Word[]): Word[] =>
    among.filter((word) => pattern.test(word.text) && constantText(shell, word) === undefined);
  const others = [
    ...assignments.flatMap((node) => (node.kind === 'scalar' ? [node.value] : node.values)).map((word) => word.text),
    ...redirections.map(({ target, document }) => document?.body ?? target.text),
  ];
  const embedding = matching(EMBEDDED_CODE, words);
  if (others.some((text) => EMBEDDED_CODE.test(text)) || !embedding.every(isProcessSubstitution)) return 'runs';
  if (embedding.length > 0) return 'starts';
  return matching(CHANGE, words).length > 0 ? 'changes' : 'none';
}

/** Gives the words with which `command` starts just now, as far as they can be known with no effect and no error. */
export function compileLeadingWords(shell: Shell, { words }: SimpleCommand): () => string[] {
  const [first] = words;
  if (!first?.text.includes('$') || !PLAIN_PARAMETERS.test(first.text)) return () => leadingNames(shell, words);
  const bindings = (first.text.match(PARAMETER_NAME) ?? []).map((name) => shell.parameters.binding(name));
  const expand = compileFields(shell, [first], { globbing: 'off' });
  return () => {
    const areOrdinary = bindings.every(({ parameter }) => parameter?.isEvident && parameter.special === undefined);
    // Under GLOB_SUBST, a value may be a pattern or start with a tilde.
    if (!areOrdinary || bindings.some((binding) => /[^\w./ +-]/.test(shell.parameters.scalarOf(binding) ?? '')))
      return [];
    return expand();
  };
}

/** What a command that starts with `words` runs. Any `code` may run further commands. */
export function targetOf(shell: Shell, [name, ...args]: readonly string[]): 'program' | 'builtin' | 'code' {
  if (name === undefined || name === 'exec' || args.includes('exec')) return 'code';
  const call = new Call(name, args);
  const target = resolve(shell, call);
  if (call.empty || call.name.startsWith('%') || target.function || RUNNERS.has(call.name)) return 'code';
  return target.builtin ? 'builtin' : 'program';
}
