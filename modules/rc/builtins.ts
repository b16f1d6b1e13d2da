// The builtins. Each takes its arguments and returns its status.
import { sys } from 'tzsh/module';
import { runAll, runFile } from './input.ts';
import { limit } from './limit.ts';
import { type List, RcError } from './nodes.ts';
import { inDirectory, isAbsolute, runProgram, statusOfAll } from './programs.ts';
import { linesOf } from './scanner.ts';
import { dispatch } from './simple.ts';
import { Flow, type Rc } from './state.ts';
import { FALSE, isStatus, TRUE } from './status.ts';
import { whatis } from './whatis.ts';

type Builtin = (rc: Rc, args: List) => List;

const NUMBER = /^\d+$/;

const badNumber = (rc: Rc, text: string): List => rc.complain(`rc: \`${text}' is a bad number`);

function atMost(count: number, name: string, run: Builtin): [string, Builtin] {
  return [name, (rc, args) => (args.length > count ? rc.complain(`rc: too many arguments to ${name}`) : run(rc, args))];
}

/** What `echo` prints. */
export function echoed(args: List): string {
  if (args[0] === '-n') return args.slice(1).join(' ');
  return `${(args[0] === '--' ? args.slice(1) : args).join(' ')}\n`;
}

function leavesLoop(name: string, flow: Flow): [string, Builtin] {
  return atMost(0, name, (rc) => {
    if (rc.loops === 0) throw new RcError(`${name} outside of loop`);
    rc.flow = flow;
    return rc.status;
  });
}

function statusFrom(rc: Rc, args: List): List {
  if (args.length === 0) return rc.status;
  return args.every(isStatus) ? args.map((text) => text.replace(/^0+(?=\d)/, '')) : rc.complain('bad status');
}

const leaveFunction: Builtin = (rc, args) => {
  if (rc.calls === 0) throw new RcError('return outside of function');
  rc.flow = Flow.Return;
  return statusFrom(rc, args);
};

const exit: Builtin = (rc, args) => {
  rc.status = statusFrom(rc, args);
  return rc.exit();
};

const exec: Builtin = (rc, args) => {
  if (args.length === 0) return TRUE;
  if (!rc.embedded) rc.define('sigexit', undefined);
  dispatch(rc, args, rc.embedded ? 'inner' : 'last');
  return rc.exit();
};

const cd: Builtin = (rc, args) => {
  const name = args.at(0) ?? rc.names.get('home').at(0) ?? '/';
  const cdpath = rc.names.get('cdpath');
  if (isAbsolute(name) || name === '.' || name === '..' || cdpath.length === 0) {
    const outcome = rc.shell.dialect.changeDirectory(name);
    return outcome < 0 ? rc.complainOf(name, outcome) : TRUE;
  }
  const found = cdpath.find((directory) => rc.shell.dialect.changeDirectory(inDirectory(directory, name)) >= 0);
  if (found === undefined) return rc.complain(`couldn't cd to ${name}`);
  return found !== '' && rc.flags.has('i') ? rc.print(`${inDirectory(found, name)}\n`) : TRUE;
};

const evaluate: Builtin = (rc, args) => {
  runAll(rc, linesOf(args.join(' ')));
  return rc.status;
};

/** The `.` builtin. */
export const source: Builtin = (rc, args) => {
  const manner = args[0] === '-i' ? 'interactive' : 'batch';
  const [path, ...rest] = args.slice(manner === 'interactive' ? 1 : 0);
  if (path === undefined) return rc.status;
  const descriptor = sys.open(path, { read: true });
  if (descriptor < 0) return rc.complainOf(path, descriptor);
  const outer = [rc.zero.value, rc.arguments.value];
  const wasInteractive = rc.flags.has('i');
  [rc.zero.value, rc.arguments.value] = [[path], rest];
  rc.setFlag('i', manner === 'interactive' ? '+' : '-');
  try {
    runFile(rc, rc.shell.dialect.hold(descriptor), manner);
  } finally {
    [rc.zero.value, rc.arguments.value] = outer;
    rc.setFlag('i', wasInteractive ? '+' : '-');
  }
  return rc.status;
};

const flag: Builtin = (rc, [letter, state, extra]) => {
  if (letter === undefined) return rc.complain('rc: not enough arguments to flag');
  const usage = 'usage: flag f [ + | - ]';
  if (letter.length !== 1 || extra !== undefined) return rc.complain(usage);
  if (!'cdeilnopsvx'.includes(letter)) return rc.complain('rc: unknown flag');
  if (state === undefined) return rc.flags.has(letter) ? TRUE : FALSE;
  if (state !== '+' && state !== '-') return rc.complain(usage);
  if ('cdlops'.includes(letter)) return rc.complain('rc: flag immutable');
  rc.setFlag(letter, state);
  return TRUE;
};

const newpgrp: Builtin = (rc) => {
  const outcome = sys.getpgid(0) === sys.getpid() ? 0 : sys.setpgid(0, 0);
  if (outcome < 0) return rc.complainOf('newpgrp', outcome);
  if (!sys.isatty(2)) return TRUE;
  sys.blockSignals([sys.signals.TTOU]);
  sys.setForegroundGroup(2, sys.getpid());
  sys.unblockSignals([sys.signals.TTOU]);
  return TRUE;
};

const shift: Builtin = (rc, [count = '1']) => {
  if (!NUMBER.test(count)) return badNumber(rc, count);
  if (Number(count) > rc.arguments.value.length) return rc.complain('rc: cannot shift');
  rc.arguments.value = rc.arguments.value.slice(Number(count));
  return TRUE;
};

const umask: Builtin = (rc, [mask]) => {
  if (mask === undefined) return rc.print(`0${sys.umask().toString(8)}\n`);
  if (!/^0*[0-7]{1,3}$/.test(mask)) return rc.complain('bad umask');
  sys.umask(parseInt(mask, 8));
  return TRUE;
};

const wait: Builtin = (rc, args) => {
  const statuses: string[] = [];
  for (const pid of args.length > 0 ? args : [...rc.children.keys()]) {
    if (!NUMBER.test(pid)) return badNumber(rc, pid);
    const job = rc.children.get(pid);
    if (!job) return rc.complain(`rc: \`${pid}' is not a child`);
    const endings = rc.shell.dialect.waitFor(job);
    rc.handleSignals();
    if (!endings) return FALSE;
    rc.children.delete(pid);
    statuses.push(...statusOfAll(rc, endings));
  }
  return args.length > 0 ? statuses : [statuses.at(-1) ?? '0'];
};

const builtin: Builtin = (rc, args) => {
  if (args.length === 0) return rc.complain('rc: not enough arguments to builtin');
  return builtins.get(args[0])?.(rc, args.slice(1)) ?? runProgram(rc, args);
};

function ofJobs(name: string): [string, Builtin] {
  return [name, (rc, args) => [String(rc.shell.dialect.runBuiltin(name, args) ?? 1)]];
}

export const builtins: ReadonlyMap<string, Builtin> = new Map([
  ['.', source],
  leavesLoop('break', Flow.Break),
  ['builtin', builtin],
  atMost(1, 'cd', cd),
  leavesLoop('continue', Flow.Continue),
  ['echo', (rc, args) => rc.print(echoed(args))],
  ['eval', evaluate],
  ['exec', exec],
  ['exit', exit],
  ['flag', flag],
  ['limit', limit],
  atMost(0, 'newpgrp', newpgrp),
  ['return', leaveFunction],
  atMost(1, 'shift', shift),
  atMost(1, 'umask', umask),
  ['wait', wait],
  ['whatis', whatis],
  ...['bg', 'fg', 'jobs'].map(ofJobs),
]);
