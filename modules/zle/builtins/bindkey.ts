import { builtin, type BuiltinCall, BuiltinError, warn } from 'tzsh/module';
import type { Binding } from '../api.ts';
import { lineEditorOf } from '../instance.ts';
import { bindMetaKeys } from '../keys/defaults.ts';
import { isSameBinding, Keymap, UNDEFINED_KEY } from '../keys/keymap.ts';
import type { Keymaps } from '../keys/keymaps.ts';
import { describeBinding, quoteKeys } from '../keys/notation.ts';
import { chosenOperation, type Operation } from './operations.ts';

const OPTIONS = {
  e: 'flag',
  v: 'flag',
  a: 'flag',
  M: 'value',
  l: 'flag',
  d: 'flag',
  D: 'flag',
  A: 'flag',
  N: 'flag',
  m: 'flag',
  r: 'flag',
  s: 'flag',
  L: 'flag',
  R: 'flag',
  p: 'flag',
} as const;

interface Call extends BuiltinCall<typeof OPTIONS> {
  readonly keymaps: Keymaps;
  /** The name of the keymap that the options select. */
  readonly selected: string;
}

/** A binding for the keys from `first` to `last`. */
interface Entry {
  readonly first: string;
  last: string;
  readonly binding: Binding;
}

function named({ keymaps }: Call, name: string): Keymap {
  const keymap = keymaps.get(name);
  if (keymap === undefined) throw new BuiltinError(`no such keymap \`${name}'`);
  return keymap;
}

function changeable(call: Call): Keymap {
  const keymap = named(call, call.selected);
  if (keymap.isProtected) throw new BuiltinError(`keymap \`${call.selected}' is protected`);
  return keymap;
}

function link({ keymaps }: Call, name: string, keymap: Keymap): void {
  if (!keymaps.link(name, keymap)) throw new BuiltinError(`keymap name \`${name}' is protected`);
}

function decode({ shell }: Call, keys: string): string {
  return shell.quoting.decodeEscapes(keys, 'bindkey');
}

function listKeymaps({ keymaps, operands, options, shell, out }: Call): void {
  for (const name of operands.length > 0 ? operands : keymaps.names()) {
    const keymap = keymaps.get(name);
    if (keymap === undefined) throw new BuiltinError(`no such keymap: \`${name}'`);
    const { primaryName = name } = keymap;
    const words = (primaryName === name ? [name] : [primaryName, name]).map((word) => shell.quoting.quote(word));
    const flags = `${words.length === 1 ? '-N' : '-A'}${words[0].startsWith('-') ? ' --' : ''}`;
    if (!options.L) out.write(`${shell.quoting.visible(name)}\n`);
    else if (name !== '.safe') out.write(`bindkey ${flags} ${words.join(' ')}\n`);
  }
}

function deleteKeymaps(call: Call): number {
  let status = 0;
  for (const name of call.operands) {
    if (call.keymaps.get(name) === undefined) status = warn(call, `no such keymap \`${name}'`);
    else if (!call.keymaps.unlink(name)) status = warn(call, `keymap name \`${name}' is protected`);
  }
  return status;
}

function bindOne(call: Call, keymap: Keymap, spelling: string, binding: Binding): number {
  const keys = decode(call, spelling);
  if (call.options.p && call.options.r) {
    for (const [other] of keymap.entries()) if (other.startsWith(keys) && other !== keys) keymap.bind(other, binding);
  } else if (call.options.R) {
    const [first, last] = [keys.charCodeAt(0), keys.charCodeAt(keys.length - 1)];
    if (!/^[^]-?[^]$/.test(keys) || first > last) return warn(call, `malformed key range \`${spelling}'`);
    keymap.bindRange(first, last, binding);
  } else if (keys === '') return warn(call, 'cannot bind to an empty key sequence');
  else keymap.bind(keys, binding);
  return 0;
}

function bindPairs(call: Call): number {
  const { operands, options } = call;
  const keymap = changeable(call);
  if (operands.length % 2 !== 0) throw new BuiltinError('even number of arguments required');
  let status = 0;
  for (let index = 0; index < operands.length; index += 2) {
    const target = operands[index + 1];
    status |= bindOne(call, keymap, operands[index], options.s ? { keys: decode(call, target) } : target);
  }
  return status;
}

function unbind(call: Call): number {
  const keymap = changeable(call);
  return call.operands.reduce((status, keys) => status | bindOne(call, keymap, keys, UNDEFINED_KEY), 0);
}

function addMetaKeys(call: Call): void {
  bindMetaKeys(changeable(call));
  call.shell.warn("warning: `bindkey -m' disables multibyte support", call.name);
}

function printEntry({ options, selected, shell, out }: Call, { first, last, binding }: Entry): void {
  const keys = first === last ? quoteKeys(first) : `${quoteKeys(first)}-${quoteKeys(last)}`;
  if (!options.L) return out.write(`${keys} ${describeBinding(shell, binding)}\n`);
  const words = ['bindkey'];
  if (first !== last) words.push('-R');
  if (typeof binding !== 'string') words.push('-s');
  if (selected !== 'main')
    words.push(options.M === undefined && selected === 'vicmd' ? '-a' : `-M ${shell.quoting.quote(selected)}`);
  if (first.startsWith('-')) words.push('--');
  out.write(
    `${words.join(' ')} ${keys} ${typeof binding === 'string' ? shell.quoting.quote(binding) : quoteKeys(binding.keys)}\n`,
  );
}

/** The bindings, with each run of single keys that do the same as one entry. */
function inRanges(bindings: readonly [string, Binding][]): Entry[] {
  const entries: Entry[] = [];
  for (const [keys, binding] of bindings) {
    const previous = entries.at(-1);
    const follows = previous?.last.length === 1 && keys === String.fromCharCode(previous.last.charCodeAt(0) + 1);
    if (follows && isSameBinding(previous.binding, binding)) previous.last = keys;
    else entries.push({ first: keys, last: keys, binding });
  }
  return entries;
}

function listBindings(call: Call): void {
  const { operands, options } = call;
  const keymap = named(call, call.selected);
  if (options.p && operands.length === 0) throw new BuiltinError('option -p requires a prefix string');
  const keys = decode(call, operands[0] ?? '');
  if (operands.length > 0 && !options.p)
    return printEntry(call, { first: keys, last: keys, binding: keymap.get(keys) ?? UNDEFINED_KEY });
  if (operands.length === 0 && (options.e || options.v)) return;
  const bindings = keymap.entries().filter(([other]) => other.startsWith(keys) && other !== keys);
  for (const entry of inRanges(bindings)) printEntry(call, entry);
}

const OPERATIONS: Readonly<Record<string, Operation<Call> & { readonly usesKeymap?: boolean }>> = {
  l: { operands: [0, Infinity], run: listKeymaps },
  d: { operands: [0, 0], run: ({ keymaps }) => keymaps.reset() },
  D: { operands: [1, Infinity], run: deleteKeymaps },
  A: { operands: [2, 2], run: (call) => link(call, call.operands[1], named(call, call.operands[0])) },
  N: {
    operands: [1, 2],
    run: (call) =>
      link(call, call.operands[0], call.operands.length > 1 ? named(call, call.operands[1]).copy() : new Keymap()),
  },
  m: { operands: [0, 0], usesKeymap: true, run: addMetaKeys },
  r: { operands: [1, Infinity], usesKeymap: true, run: unbind },
  s: { operands: [2, Infinity], usesKeymap: true, run: bindPairs },
};

/** Makes, changes and lists keymaps and their bindings. */
export const bindkey = builtin({ options: OPTIONS, undoable: true }, (given) => {
  const { options, operands, shell } = given;
  const { keymaps } = lineEditorOf(shell);
  const [letter, operation] = chosenOperation(given, OPERATIONS) ?? [];
  const selections = [options.e && 'emacs', options.v && 'viins', options.a && 'vicmd', options.M].filter(
    (name) => typeof name === 'string',
  );
  if (selections.length > 0 && operation && !operation.usesKeymap)
    throw new BuiltinError(`keymap cannot be selected with -${letter}`);
  if (selections.length > 1) throw new BuiltinError('incompatible keymap selection options');
  const call: Call = { keymaps, selected: selections[0] ?? 'main', ...given };
  const onlyLists = !operation && operands.length < 2 && !options.e && !options.v;
  if (!onlyLists || keymaps.lagsOptions) shell.processes.separate();
  keymaps.followOptions();
  if (options.e || options.v) link(call, 'main', named(call, call.selected));
  return (operation?.run ?? (operands.length > 1 ? bindPairs : listBindings))(call);
});
