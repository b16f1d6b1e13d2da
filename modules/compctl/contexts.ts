// What the standard widgets complete in each part of the shell's syntax.
import type { ModuleShell } from 'tzsh/module';
import { addMatches, type Completion, parseSpecification } from 'tzsh/zsh/complete';
import { definitionsOf, requestOf } from './definitions.ts';
import { parameterNames } from './names.ts';
import { Search } from './search.ts';

function ignoreStart(completion: Completion, length: number): void {
  completion.ignoredPrefix += completion.prefix.slice(0, length);
  completion.prefix = completion.prefix.slice(length);
}

/** Completes `~name` and `=command`, and says whether the word is one of those. */
function completeSigil(shell: ModuleShell, completion: Completion, search: Search): boolean {
  const { prefix, openQuote } = completion;
  const isTilde = prefix.startsWith('~');
  if (
    openQuote !== '' ||
    prefix.includes('/') ||
    !(isTilde || (prefix.startsWith('=') && shell.options.current.equals))
  )
    return false;
  if (search.run(definitionsOf(shell).specials.T).has('n')) return true;
  search.add(isTilde ? requestOf('unq', { S: '/' }) : requestOf('mR'), { skip: 1 });
  return true;
}

function completeCondition({ words, current }: Completion, search: Search): void {
  const previous = words[current - 2] ?? '';
  if (previous === '-o') search.add(requestOf('o'));
  else search.add(requestOf(/^-(?:[a-zA-Z]|nt|ot|ef)$/.test(previous) ? 'f' : 'fv'));
}

function completeInContext(shell: ModuleShell, completion: Completion, matcher: string): void {
  const search = new Search(shell, completion, matcher);
  const specification = parseSpecification(matcher);
  const { context, parameter } = completion;
  if (context === 'subscript' && shell.parameters.typeOf(parameter) === 'association') {
    addMatches(completion, shell.parameters.getList(parameter, 'keys') ?? [], { specification, suffix: ']' });
  } else if (/parameter$|^math$|^subscript$/.test(context)) {
    const names = parameterNames(shell, new Set('v'));
    addMatches(completion, names, {
      specification,
      verbatim: true,
      parameters: completion.parameterForm !== undefined,
    });
  } else {
    if (context === 'value') ignoreStart(completion, completion.prefix.lastIndexOf(':') + 1);
    else if (shell.options.current.magicEqualSubst && completion.prefix.indexOf('=') > 0)
      ignoreStart(completion, completion.prefix.indexOf('=') + 1);
    if (completeSigil(shell, completion, search)) return;
    if (context === 'command') search.completeLine({ first: true, fallback: true });
    else if (context === 'condition') completeCondition(completion, search);
    else search.run(definitionsOf(shell).specials.D);
  }
}

/** Adds the matches for the current word, under the first global match specification that gives any. */
export function completeWord(shell: ModuleShell, completion: Completion): void {
  const { matchers } = definitionsOf(shell);
  const saved = completion.saveWords();
  for (const matcher of matchers.length === 0 ? [''] : matchers) {
    completeInContext(shell, completion, matcher);
    Object.assign(completion, saved);
    if (completion.matches.count > 0 || shell.code.stopping) return;
  }
}
