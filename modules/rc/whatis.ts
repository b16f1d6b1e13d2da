// The `whatis` builtin.
import { builtins } from './builtins.ts';
import type { List } from './nodes.ts';
import { printList, quoteName } from './printer.ts';
import { findProgram, isProgram } from './programs.ts';
import type { Rc } from './state.ts';
import { signalNumbers, TRUE } from './status.ts';
import { readerOf } from './words.ts';

const asLines = (lines: List): string => lines.map((line) => `${line}\n`).join('');

/** What `name` is, among the kinds whose letters are given. */
function describe(rc: Rc, name: string, kinds: string): List {
  const lines: string[] = [];
  const value = readerOf(rc, name)();
  const definition = rc.names.find(name)?.function;
  const isHandler = name === 'sigexit' || signalNumbers.has(name);
  if (kinds.includes('v') && value.length > 0) lines.push(`${quoteName(name)}=${printList(value)}`);
  if (definition && (kinds.includes('f') || (isHandler && kinds.includes('s')))) {
    lines.push(`fn ${quoteName(name)} ${definition.text}`);
  } else if (kinds.includes('b') && builtins.has(name)) lines.push(`builtin ${name}`);
  const path = lines.length === 0 && kinds.includes('p') ? findProgram(rc, name) : undefined;
  return path !== undefined && isProgram(path) ? [path] : lines;
}

function listAll(rc: Rc, kinds: string): List {
  const bindings = rc.names.all().filter(({ name }) => name !== '0' && name !== '*');
  const listOf = (kind: string): List =>
    kinds.includes(kind) ? bindings.flatMap(({ name }) => describe(rc, name, kind)) : [];
  const handlers = ['sigexit', ...signalNumbers.keys()].map((name) => describe(rc, name, 's')[0] ?? `fn ${name}`);
  return [
    ...listOf('v'),
    ...listOf('f'),
    ...(kinds.includes('b') ? [...builtins.keys()].map((name) => `builtin ${name}`) : []),
    ...(kinds.includes('s') ? handlers : []),
  ];
}

export function whatis(rc: Rc, args: List): List {
  const names = [...args];
  let kinds = '';
  while (/^-./.test(names[0] ?? '')) {
    const [word] = names.splice(0, 1);
    if (word === '--') break;
    kinds += word.slice(1);
  }
  const bad = /[^bfpsv]/.exec(kinds);
  if (bad) return rc.complain(`whatis: bad option: -${bad[0]}`);
  if (names.length === 0 && kinds.includes('p')) return rc.complain('whatis: -p needs a name');
  if (names.length === 0) return rc.print(asLines(listAll(rc, kinds || 'fv')));
  let status = TRUE;
  for (const name of names) {
    const lines = describe(rc, name, kinds || 'bfpv');
    if (lines.length > 0) rc.print(asLines(lines));
    else status = rc.complain(`${name} not found`);
  }
  return status;
}
