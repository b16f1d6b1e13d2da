// Files, limits, times, jobs and history.
import { sys } from 'tzsh/module';
import { joined, textOf } from '../closures.ts';
import type { Primitive } from '../interpreter.ts';
import { fail, type List, TRUE } from '../values.ts';
import { leaf, output, type Primitives, requireCount, takeOptions } from './define.ts';

const uses = [
  ['r', 'read'],
  ['w', 'write'],
  ['x', 'execute'],
] as const;
const fileTypes = Object.entries({
  f: 'file',
  d: 'directory',
  c: 'character',
  b: 'block',
  l: 'symlink',
  s: 'socket',
  p: 'fifo',
});
const sizeUnits: Readonly<Record<string, bigint>> = { g: 1n << 30n, m: 1n << 20n, k: 1n << 10n, '': 1n };
const timeUnits: Readonly<Record<string, bigint>> = { h: 3600n, m: 60n, s: 1n, '': 1n };

/** 0, or the negative errno that says why a file fails the tests. */
function testFile(path: string, options: ReadonlyMap<string, string>): number {
  const status = options.has('l') ? sys.lstat(path) : sys.stat(path);
  if (typeof status === 'number') return status;
  if (fileTypes.some(([letter, type]) => options.has(letter) && type !== status.type)) return -sys.errno.EACCES;
  return (
    uses.map(([letter, use]) => (options.has(letter) ? sys.access(path, use) : 0)).find((outcome) => outcome < 0) ?? 0
  );
}

const access: Primitive = (es, terms, mode) => {
  const words = terms.map(textOf);
  const options = takeOptions('access', words, '1erwxfdcblsp', 'n');
  const name = options.get('n');
  const paths =
    name === undefined
      ? words
      : words.map((directory) => (directory === '' ? name : `${directory.replace(/\/$/, '')}/${name}`));
  const outcomes: number[] = [];
  for (const path of paths) {
    outcomes.push(testFile(path, options));
    if (options.has('1') && outcomes.at(-1) === 0) return [path];
  }
  if (options.has('e') && (options.has('1') || outcomes.some((outcome) => outcome < 0))) {
    const error = outcomes.find((outcome) => outcome < 0 && outcome !== -sys.errno.ENOENT) ?? -sys.errno.ENOENT;
    fail('$&access', `${name ?? words.join(' ')}: ${sys.strerror(-error)}`);
  }
  return options.has('1')
    ? []
    : es.check(
        outcomes.map((outcome) => (outcome < 0 ? sys.strerror(-outcome) : '0')),
        mode,
      );
};

const resourceName = (resource: sys.Resource): string => (resource === 'resident' ? 'memoryuse' : resource);

function unitsOf(resource: sys.Resource): typeof sizeUnits {
  if (resource === 'cputime') return timeUnits;
  return /size|resident|memory|space/.test(resource) ? sizeUnits : { '': 1n };
}

function showLimit(resource: sys.Resource, kind: keyof sys.Limit): string {
  const value = sys.getLimit(resource)[kind];
  const [suffix, unit] = Object.entries(unitsOf(resource)).find(([, size]) => value > 0n && value % size === 0n) ?? [
    '',
    1n,
  ];
  return `${resourceName(resource).padEnd(8)}\t${value === sys.unlimited ? 'unlimited' : `${value / unit}${suffix}`}\n`;
}

function parseLimit(resource: sys.Resource, text: string): bigint {
  if (text === 'unlimited') return sys.unlimited;
  if (resource === 'cputime' && /^\d+(:\d+){1,2}$/.test(text))
    return text.split(':').reduce((sum, part) => sum * 60n + BigInt(part), 0n);
  const match = /^(\d{1,18})([a-z]?)$/.exec(text);
  const unit = match && unitsOf(resource)[match[2]];
  return match && unit ? BigInt(match[1]) * unit : fail('$&limit', `${text}: bad limit value`);
}

function limit(words: string[]): List {
  const kind = takeOptions('limit', words, 'h').has('h') ? 'hard' : 'soft';
  requireCount('limit', words, 0, 2, 'limit [-h] [resource [value]]');
  if (words.length === 0) return output('limit', sys.resourceNames.map((each) => showLimit(each, kind)).join(''));
  const resource =
    sys.resourceNames.find((each) => resourceName(each) === words[0]) ?? fail('$&limit', `${words[0]}: no such limit`);
  if (words.length === 1) return output('limit', showLimit(resource, kind));
  const value = parseLimit(resource, words[1]);
  const { soft, hard } = sys.getLimit(resource);
  const outcome = sys.setLimit(
    resource,
    kind === 'soft' ? { soft: value, hard } : { soft: soft < value ? soft : value, hard: value },
  );
  return outcome < 0 ? fail('$&limit', `${words[0]}: ${sys.strerror(-outcome)}`) : TRUE;
}

const jobBuiltin = (name: string): Primitive =>
  leaf((words, es) => [String(es.processes.shell.dialect.runBuiltin(name, words) ?? 1)]);

export const system: Primitives = {
  access,
  limit: leaf(limit),
  jobs: jobBuiltin('jobs'),
  fg: jobBuiltin('fg'),
  bg: jobBuiltin('bg'),
  cd: leaf((words, es) => {
    requireCount('cd', words, 1, 1, 'cd [directory]');
    const outcome = es.processes.shell.dialect.changeDirectory(words[0]);
    return outcome < 0 ? fail('$&cd', `chdir ${words[0]}: ${sys.strerror(-outcome)}`) : TRUE;
  }),
  umask: leaf((words) => {
    requireCount('umask', words, 0, 1, 'umask [mask]');
    if (words.length === 0) return output('umask', `${sys.umask().toString(8).padStart(4, '0')}\n`);
    if (!/^0*[0-7]{1,3}$/.test(words[0])) fail('$&umask', `bad umask: ${words[0]}`);
    sys.umask(parseInt(words[0], 8));
    return TRUE;
  }),
  newpgrp: leaf(() => {
    const outcome = sys.setpgid(0, 0);
    if (outcome < 0) fail('$&newpgrp', `newpgrp: ${sys.strerror(-outcome)}`);
    sys.blockSignals([sys.signals.TTOU]);
    sys.setForegroundGroup(2, sys.getpid());
    sys.unblockSignals([sys.signals.TTOU]);
    return TRUE;
  }),
  home(es, terms) {
    requireCount('home', terms, 0, 1, '%home [user]');
    const home = terms.length === 0 ? undefined : sys.findUser(textOf(terms[0]))?.home;
    return terms.length === 0 ? es.lookUp('home') : home === undefined ? [] : [home];
  },
  time(es, command, mode) {
    const started = sys.monotonicSeconds();
    const before = sys.resourceUsage('children');
    const result = es.run(['$&fork', ...command]);
    const after = sys.resourceUsage('children');
    const seconds = [
      sys.monotonicSeconds() - started,
      after.userTime - before.userTime,
      after.systemTime - before.systemTime,
    ];
    sys.write(
      2,
      `${seconds.map((each, at) => each.toFixed(1).padStart(7) + 'rus'[at]).join('')}\t${joined(command)}\n`,
    );
    return es.check(result, mode);
  },
  sethistory(es, terms) {
    const text = terms.length > 0 && es.interactive ? sys.readFile(textOf(terms[0])) : '';
    if (typeof text === 'string')
      for (const line of text.split('\n')) if (line !== '') es.processes.shell.history.add(line);
    return terms;
  },
  setmaxhistorylength(es, terms) {
    if (!/^\d*$/.test(joined(terms))) fail('$&setmaxhistorylength', 'max-history-length must be a number');
    if (es.interactive) es.processes.shell.parameters.set('HISTSIZE', joined(terms) || '1000000000');
    return terms;
  },
  writehistory(es, terms) {
    es.processes.shell.history.add(joined(terms));
    const path = joined(es.lookUp('history'));
    const file = path === '' ? -1 : sys.open(path, { write: true, append: true, create: true, mode: 0o600 });
    if (file < 0) return TRUE;
    sys.write(file, `${joined(terms)}\n`);
    sys.close(file);
    return TRUE;
  },
};
