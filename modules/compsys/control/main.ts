// `_main_complete`: the function of every completion widget.
import type { ModuleShell } from 'tzsh/module';
import { isTrue, type Run, type Utility } from '../run.ts';
import { invoke, withLocals } from '../shell-code.ts';
import { applyListStyles } from './heading.ts';
import { present } from './presentation.ts';

/** The options that completion functions are written for. */
export const COMPLETION_OPTIONS: readonly string[] = [
  'bareglobqual extendedglob glob multibyte multifuncdef nullglob rcexpandparam unset',
  'noaliases noallexport nocshjunkiequotes nocshnullglob noerrexit noerrreturn noglobassign noglobsubst',
  'nohistsubstpattern noignorebraces noignoreclosebraces noksharrays nokshglob nokshtypeset nomarkdirs',
  'noposixbuiltins noposixidentifiers noshglob noshwordsplit notypesettounset nowarncreateglobal nowarnnestedvar',
].flatMap((line) => line.split(' '));

/** Whether the key is to be inserted, as Tab is at the start of a line or in pasted text. */
function insertsKey(run: Run): boolean {
  const { completion, shell } = run;
  const style = run.text('', 'insert-tab');
  const pending = /pending(?:=(\d+))?/.exec(style ?? '');
  if (pending !== null && (shell.parameters.getInteger('PENDING') ?? 0) >= Number(pending[1] ?? 1)) {
    completion.insert = 'tab';
    return true;
  }
  if (!completion.insert.startsWith('tab')) return false;
  if (style === undefined ? completion.vared === '' : style.split(' ').some(isTrue)) return true;
  completion.insert = completion.insert.replace(/^tab ?/, '');
  return false;
}

/** Calls, once, the functions listed in an array. */
function callHooks(shell: ModuleShell, name: string): void {
  const functions = [...(shell.parameters.getArray(name) ?? [])];
  if (functions.length > 0) shell.parameters.set(name, []);
  for (const each of functions) invoke(shell, [each]);
}

/** The specifications of the `matcher-list` style. One that starts with `+` adds to the one before. */
function matchers(run: Run): string[] {
  let previous = '';
  const list = run.style('', 'matcher-list') ?? [];
  return list.length === 0
    ? ['']
    : list.map((each) => (previous = each.startsWith('+') ? `${previous} ${each.slice(1)}` : each));
}

/** Tries completers, each written as `function` or `function:name`, until one succeeds. */
export function tryCompleters(run: Run, completers: readonly string[]): boolean {
  const saved = { completers: run.completers, place: run.place, matcher: run.matcher };
  const found = completers.some((completer, place) => {
    const [functionName, given = ''] = completer.split(':');
    const own = functionName.replace(/^_/, '').replaceAll('_', '-');
    const name = given === '' || given.startsWith('-') ? own + given : given;
    const list = /^_(?:approximate|correct|expand|ignored|match|prefix)$/.test(functionName) ? [''] : undefined;
    return run.within('completer', name, () =>
      (list ?? matchers(run)).some((matcher) => {
        Object.assign(run, { completers, place, matcher });
        return invoke(run.shell, [functionName]);
      }),
    );
  });
  Object.assign(run, saved);
  return found;
}

/** Takes the `~` or `=` off a word that names a folder or a command by it, and notes that in the context. */
function noteSigil(run: Run, callerOptions: ReadonlyMap<string, string>): void {
  const { completion } = run;
  const { prefix, openQuote, context } = completion;
  if (openQuote !== '' || prefix.includes('/') || /parameter|math|subscript/.test(context)) return;
  if (prefix.startsWith('~')) completion.context = 'tilde';
  else if (prefix.startsWith('=') && callerOptions.get('equals') === 'on') completion.context = 'equal';
  else return;
  run.ignoreStart(1);
}

function generate(run: Run, args: readonly string[]): boolean {
  if (args[0] === '-')
    return run.within('completer', args[1], () => args.length > 2 && invoke(run.shell, args.slice(2)));
  return tryCompleters(run, args.length > 0 ? args : (run.style('', 'completer') ?? ['_complete', '_ignored']));
}

export const mainComplete: Utility = (run, args) => {
  const { shell } = run;
  const callerOptions = new Map(shell.options.names().map((name) => [name, shell.options.get(name) ? 'on' : 'off']));
  const scalars = {
    IFS: ' \t\r\n\0',
    curcontext: run.context,
    curtag: '',
    _compskip: '',
    REPLY: '',
    OPTARG: '',
    _comp_caller_options: '',
  };
  // Many completion functions use these without declaring them.
  const undeclared = Object.fromEntries(
    ['context', 'state', 'state_descr', 'line', 'opt_args', 'val_args', 'expl', 'ret'].map((name) => [name, '']),
  );
  const arrays = {
    reply: [],
    match: [],
    mbegin: [],
    mend: [],
    precommands: [],
    _comp_ignore: [],
    _comp_priv_prefix: [],
  };
  return withLocals(shell, { ...scalars, ...undeclared, ...arrays }, () =>
    shell.options.locally(() => {
      for (const option of COMPLETION_OPTIONS) shell.options.set(option, true);
      shell.parameters.setAssociation('_comp_caller_options', callerOptions);
      if (insertsKey(run)) return true;
      noteSigil(run, callerOptions);
      applyListStyles(run, 'default', 'default');
      callHooks(shell, 'compprefuncs');
      const found = generate(run, args);
      present(run);
      callHooks(shell, 'comppostfuncs');
      return found;
    }),
  );
};
