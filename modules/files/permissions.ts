// `chmod`, `chown` and `chgrp`.
import { builtin, type BuiltinCall, BuiltinError, sys } from 'tzsh/module';
import { calls, isLink } from './addon.ts';
import { visitFiles } from './tree.ts';

const UNCHANGED = -1;
const OWNER_OPTIONS = { h: 'flag', R: 'flag', s: 'flag' } as const;

/** The value of a mode in octal. */
export function parseMode(text: string): number {
  if (!/^[0-7]+$/.test(text)) throw new BuiltinError(`invalid mode \`${text}'`);
  return Number.parseInt(text, 8);
}

/** Changes the modes of files. */
export const chmod = builtin({ options: { R: 'flag', s: 'flag' }, operands: [2, Infinity] }, (call) => {
  const { options } = call;
  const mode = parseMode(call.operands[0]);
  return visitFiles(call, call.operands.slice(1), {
    recursive: options.R,
    paranoid: options.s,
    order: 'before',
    // A link has no mode of its own to change.
    act: (entry) =>
      options.s && isLink(entry.mode) ? 0 : calls.changeMode(entry.directory, entry.name, mode, !options.s),
  });
});

function numericId(text: string, kind: 'user' | 'group'): number {
  if (!/^\d+$/.test(text) || Number(text) >= 2 ** 32) throw new BuiltinError(`${text}: no such ${kind}`);
  return Number(text);
}

function groupId(name: string): number {
  return sys.findGroup(name)?.gid ?? numericId(name, 'group');
}

function parseOwner(text: string): [uid: number, gid: number] {
  const separator = text.indexOf(text.includes(':') ? ':' : '.');
  const name = separator < 0 ? text : text.slice(0, separator);
  const group = separator < 0 ? undefined : text.slice(separator + 1);
  const user = name === '' ? undefined : sys.findUser(name);
  const uid = name === '' && group !== undefined ? UNCHANGED : (user?.uid ?? numericId(name, 'user'));
  if (group === undefined || group === ':') return [uid, UNCHANGED];
  if (group !== '' || name === '') return [uid, groupId(group)];
  const primaryGroup = (user ?? sys.findUser(uid))?.gid;
  if (primaryGroup === undefined) throw new BuiltinError(`${name}: no such user`);
  return [uid, primaryGroup];
}

function changeOwners(call: BuiltinCall<typeof OWNER_OPTIONS>, uid: number, gid: number): number {
  const { options } = call;
  return visitFiles(call, call.operands.slice(1), {
    recursive: options.R,
    paranoid: options.s,
    order: 'before',
    act: ({ directory, name }) => calls.changeOwner(directory, name, uid, gid, !options.h && !options.s),
  });
}

/** Changes the owners and groups of files. */
export const chown = builtin({ options: OWNER_OPTIONS, operands: [2, Infinity] }, (call) =>
  changeOwners(call, ...parseOwner(call.operands[0])),
);

/** Changes the groups of files. */
export const chgrp = builtin({ options: OWNER_OPTIONS, operands: [2, Infinity] }, (call) =>
  changeOwners(call, UNCHANGED, groupId(call.operands[0])),
);
