// `whence`, and its other faces: `type`, `which`, `where`, and `command -v` and `-V`.
import { CommandTable } from '../../exec/path.ts';
import type { Builtin, Shell } from '../../state/index.ts';
import { builtin, type BuiltinCall } from '../define.ts';
import { indentation } from '../function-text.ts';
import { forEachOperand, matchingNames } from '../listing.ts';
import type { GivenOptions } from '../option-parser.ts';
import { describe, type Wording } from './describe.ts';
import { allPrograms, firstProgram, type Meaning, SHELL_TABLES, shellMeanings } from './meanings.ts';

const COMMON = { m: 'flag', p: 'flag', s: 'flag', w: 'flag', S: 'flag' } as const;
const OPTIONS = { ...COMMON, a: 'flag', c: 'flag', f: 'flag', v: 'flag', x: 'value' } as const;
type WhenceOptions = GivenOptions<typeof OPTIONS>;
type WhenceCall = BuiltinCall<typeof OPTIONS>;

function wordingOf(options: WhenceOptions): Wording {
  const indent = indentation(options.x);
  return {
    style: options.w ? 'word' : options.c ? 'csh' : options.v ? 'verbose' : 'plain',
    indent: options.f || options.c ? indent : undefined,
    links: options.S ? 'steps' : options.s ? 'end' : undefined,
  };
}

function meaningsOf(shell: Shell, name: string, options: WhenceOptions): Meaning[] {
  const inner = options.p ? [] : shellMeanings(shell, name);
  if (options.a) return [...inner, ...allPrograms(shell, name)];
  return inner.length > 0 ? [inner[0]] : firstProgram(shell, name);
}

function matchingMeanings(call: WhenceCall, pattern: string): Meaning[] | undefined {
  const { shell, options } = call;
  const commands = shell.service(CommandTable);
  commands.fill();
  const programs = matchingNames(call, pattern, commands.entries.keys());
  if (programs === undefined) return undefined;
  const inner = (options.p ? [] : SHELL_TABLES).flatMap(({ table, kinds }) =>
    (matchingNames(call, pattern, shell[table].enabled.keys()) ?? [])
      .flatMap((name) => shellMeanings(shell, name))
      .filter((meaning) => kinds.some((kind) => kind === meaning.kind)),
  );
  const hashed = (name: string): Meaning[] => {
    const entry = commands.entries.get(name);
    return entry === undefined ? [] : [{ name, kind: entry.explicit ? 'hashed' : 'command', path: entry.path }];
  };
  return [...inner, ...programs.flatMap((name) => (options.a ? allPrograms(shell, name) : hashed(name)))];
}

function report(out: BuiltinCall['out'], name: string, meanings: readonly Meaning[], wording: Wording): number {
  for (const meaning of meanings) out.write(describe(meaning, wording));
  if (meanings.length > 0) return 0;
  out.write(describe({ name, kind: 'none' }, wording));
  return 1;
}

function run(call: WhenceCall): number {
  const { shell, options, operands, out } = call;
  const wording = wordingOf(options);
  if (operands.length === 0) return 1;
  if (!options.m)
    return forEachOperand(operands, (name) => report(out, name, meaningsOf(shell, name, options), wording));
  const matches = operands.map((pattern) => matchingMeanings(call, pattern));
  const meanings = matches.flatMap((matched) => matched ?? []);
  for (const meaning of meanings) out.write(describe(meaning, wording));
  return meanings.length === 0 || matches.includes(undefined) ? 1 : 0;
}

function implying(call: WhenceCall, implied: WhenceOptions): number {
  return run({ ...call, options: Object.assign({}, call.options, implied) });
}

/** `whence` */
export const whence: Builtin = builtin({ options: OPTIONS, undoable: true }, run);

/** `type` */
export const type = builtin({ options: { ...COMMON, a: 'flag', f: 'flag' }, undoable: true }, (call) =>
  implying(call, { v: true }),
);

/** `which` */
export const which = builtin({ options: { ...COMMON, a: 'flag', x: 'value' }, undoable: true }, (call) =>
  implying(call, { c: true }),
);

/** `where` */
export const where = builtin({ options: { ...COMMON, x: 'value' }, undoable: true }, (call) =>
  implying(call, { a: true, c: true }),
);

/** `command -v` (`reusable`) and `command -V` (`verbose`). `folders` takes the place of `$path`, for `-p`. */
export function describeCommands(
  { shell, operands, out }: Pick<BuiltinCall, 'shell' | 'operands' | 'out'>,
  style: 'reusable' | 'verbose',
  folders?: readonly string[],
): number {
  return forEachOperand(operands, (name) => {
    // `-p` is for finding the standard utility, so the user's aliases and functions do not count.
    const inner = shellMeanings(shell, name)
      .filter(({ kind }) => folders === undefined || kind === 'builtin')
      .slice(0, 1);
    return report(out, name, inner.length > 0 ? inner : firstProgram(shell, name, folders), { style });
  });
}
