// The names that the simple flags stand for.
import { type ModuleShell, sys } from 'tzsh/module';

/** The flags for parameters, each with a test of the type that `$parameters` shows. */
const PARAMETER_KINDS: Readonly<Record<string, RegExp>> = {
  v: /^/,
  N: /^scalar/,
  A: /^(?:array|association)/,
  I: /^integer/,
  O: /readonly/,
  p: /special/,
  Z: /special/,
  E: /export/,
};

function tableNames({ tables }: ModuleShell, flags: ReadonlySet<string>): string[] {
  const sides = [
    ...(flags.has('e') || !flags.has('d') ? ['enabled' as const] : []),
    ...(flags.has('d') ? ['disabled' as const] : []),
  ];
  const wants = (letters: string): boolean => [...letters].some((letter) => flags.has(letter));
  return sides.flatMap((side) => [
    ...(wants('cF') ? tables.functions(side).names() : []),
    ...(wants('cB') ? tables.builtins(side).names() : []),
    ...(wants('cw') ? tables.reservedWords(side) : []),
    ...(wants('caR') ? tables.aliases('regular', side).names() : []),
    ...(wants('caG') ? tables.aliases('global', side).names() : []),
  ]);
}

function jobNames(shell: ModuleShell, flags: ReadonlySet<string>): string[] {
  const isWanted = (state: string): boolean =>
    flags.has('j') || (flags.has('r') && state === 'running') || (flags.has('z') && state === 'suspended');
  return shell.jobs.list().flatMap(({ state, text }) => (isWanted(state) ? text.split(' ', 1) : []));
}

/** The names of the parameters that the flags ask for. */
export function parameterNames({ parameters }: ModuleShell, flags: ReadonlySet<string>): string[] {
  const kinds = Object.entries(PARAMETER_KINDS).filter(([letter]) => flags.has(letter));
  if (kinds.length === 0) return [];
  return parameters.names().filter((name) => {
    const type = parameters.describe(name);
    return type !== undefined && kinds.some(([, kind]) => kind.test(type));
  });
}

/** All that the flags ask for, but for files. */
export function namesFor(shell: ModuleShell, flags: ReadonlySet<string>): string[] {
  return [
    ...tableNames(shell, flags),
    ...(flags.has('c') || flags.has('m') ? shell.tables.commands().names() : []),
    ...(flags.has('o') ? shell.options.names() : []),
    ...parameterNames(shell, flags),
    ...(flags.has('n') ? shell.tables.namedDirectories().names() : []),
    ...(flags.has('b') ? (shell.parameters.getList('widgets', 'keys') ?? []) : []),
    ...jobNames(shell, flags),
    ...(flags.has('u') ? sys.allUsers().map(({ name }) => name) : []),
  ];
}

/** The words of the last `lines` events, or of all, that match `source`. */
export function historyWords(shell: ModuleShell, lines: number, source: string): string[] {
  const pattern = shell.patterns.compile(source || '*');
  const events = shell.history.events().slice(-lines).reverse();
  return events
    .flatMap(({ number }) => shell.history.words(number))
    .filter((word) => pattern?.matches(word) && !/^['"`$]/.test(word));
}
