// zsh/regex: libc's extended regular expressions, which is what `=~` means by default.
import { condition, defineModule, defineState, loadAddon, type ModuleShell, sys } from 'tzsh/module';

/** libc's own record of a compiled expression. */
type Handle = object;

/** A failure is libc's message. */
interface Calls {
  compile(source: string, ignoreCase: boolean): { handle: Handle; groups: number } | string;
  match(handle: Handle, subject: string, offsets: Int32Array): boolean | string;
  free(handle: Handle): void;
}

interface Expression {
  readonly handle: Handle;
  readonly offsets: Int32Array;
}

const calls = loadAddon<Calls>('regex');
const CACHE_SIZE = 256;

/** Compiled expressions by source. `settings` stands for all else that their meaning depends on. */
const cacheOf = defineState(() => ({ settings: -1, expressions: new Map<string, Expression>() }));

function emptyCache(shell: ModuleShell): void {
  const { expressions } = cacheOf(shell);
  for (const { handle } of expressions.values()) calls.free(handle);
  expressions.clear();
}

function compile(shell: ModuleShell, source: string): Expression | string {
  const cache = cacheOf(shell);
  const ignoreCase = !shell.options.current.caseMatch;
  const settings = Number(ignoreCase) + 2 * Number(sys.isMultibyteLocale()) + 4 * Number(sys.collatesByBytes());
  if (settings !== cache.settings || cache.expressions.size > CACHE_SIZE) emptyCache(shell);
  cache.settings = settings;
  const known = cache.expressions.get(source);
  if (known) return known;
  const compiled = calls.compile(source, ignoreCase);
  if (typeof compiled === 'string') return compiled;
  const expression = { handle: compiled.handle, offsets: new Int32Array(2 * (compiled.groups + 1)) };
  cache.expressions.set(source, expression);
  return expression;
}

const regexMatch = condition({ infix: true }, ({ shell, operands }) => {
  const subject = operands[0].text();
  const expression = compile(shell, operands[1].text());
  if (typeof expression === 'string') {
    shell.warn(`failed to compile regex: ${expression}`);
    return false;
  }
  const outcome = calls.match(expression.handle, subject, expression.offsets);
  if (typeof outcome === 'string') shell.warn(`regex matching error: ${outcome}`);
  if (outcome === true) shell.patterns.reportMatch(subject, expression.offsets);
  return outcome === true;
});

export default defineModule({
  strings: 'bytes',
  undoable: true,
  conditions: { 'regex-match': regexMatch },
  cleanUp: emptyCache,
});
