import type { BuiltinCall } from 'tzsh/module';
import { calls, isLink } from './addon.ts';
import type { Entry } from './tree.ts';

/** When the user is asked before a file is lost. */
export type Caution = 'never' | 'always' | 'ifUnwritable';

/** The caution that `-f` and `-i` ask for. */
export function cautionFor(options: { f?: boolean; i?: boolean }): Caution {
  if (options.f) return 'never';
  return options.i ? 'always' : 'ifUnwritable';
}

/** Whether `entry` may be removed or replaced, asking on standard error if `caution` calls for that. */
export function confirm(
  { shell, name }: Pick<BuiltinCall, 'shell' | 'name'>,
  verb: 'remove' | 'replace',
  entry: Entry,
  caution: Caution,
): boolean {
  if (caution === 'never') return true;
  const isRoutine = caution === 'ifUnwritable';
  if (isRoutine && (isLink(entry.mode) || calls.isWritable(entry.directory, entry.name))) return true;
  const reason = isRoutine ? `, overriding mode ${(entry.mode & 0o7777).toString(8).padStart(4, '0')}` : '';
  shell.descriptors.write(2, `${name}: ${verb} \`${shell.quoting.visible(entry.path)}'${reason}? `);
  const answer = shell.descriptors.readLine(0);
  return typeof answer === 'string' && /^[yY]/.test(answer);
}
