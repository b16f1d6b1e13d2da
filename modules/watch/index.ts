// zsh/watch: reports of who logs in and out.
import {
  arrayParameter,
  builtin,
  defineModule,
  defineState,
  loadAddon,
  type ModuleShell,
  scalarParameter,
  sys,
} from 'tzsh/module';
import { type Activity, promptFor, type Session } from './format.ts';

interface Calls {
  sessions(path: string): Session[];
}

interface Watching {
  entries: string[];
  /** The sessions at the last check; undefined before the first. */
  known: Map<string, Session> | undefined;
  lastCheck: number;
}

const calls = loadAddon<Calls>('watch');
const DEFAULT_FORMAT = '%n has %a %l from %m.';
const DEFAULT_INTERVAL = 60;

const watchingOf = defineState((): Watching => ({ entries: [], known: undefined, lastCheck: 0 }));

/** Whether `user@host%line` describes a session. Any part may be left out, and each is a pattern. */
function describes(shell: ModuleShell, entry: string, session: Session): boolean {
  return entry.split(/(?=[@%])/).every((part) => {
    const subject = part[0] === '@' ? session.host : part[0] === '%' ? session.line : session.user;
    const source = part.replace(/^[@%]/, '');
    return source === subject || shell.patterns.compile(source)?.matches(subject) === true;
  });
}

function isWatched(shell: ModuleShell, session: Session): boolean {
  return watchingOf(shell).entries.some((entry) => {
    if (entry === 'notme') return session.user !== shell.parameters.get('USERNAME');
    return entry === 'all' || describes(shell, entry, session);
  });
}

/** A line for each watched session that has ended or begun since `known` was taken. */
function check(shell: ModuleShell, known: Watching['known']): string {
  const watching = watchingOf(shell);
  const sessions = calls.sessions(shell.parameters.get('TZSH_UTMP') ?? '').sort((one, other) => one.time - other.time);
  const current = new Map(sessions.map((session) => [`${session.time} ${session.line}`, session]));
  const now = sys.now().seconds;
  Object.assign(watching, { known: current, lastCheck: now });
  if (!known) return '';
  const activities: Activity[] = [];
  for (const [key, session] of known) if (!current.has(key)) activities.push({ ...session, time: now, action: 'off' });
  for (const [key, session] of current) if (!known.has(key)) activities.push({ ...session, action: 'on' });
  const format = shell.parameters.get('WATCHFMT') ?? DEFAULT_FORMAT;
  const watched = activities.filter((activity) => isWatched(shell, activity));
  return watched.map((activity) => `${shell.screen.expandEscapes(promptFor(format, activity))}\n`).join('');
}

function checkIfDue(shell: ModuleShell): void {
  const { entries, known, lastCheck } = watchingOf(shell);
  if (entries.length === 0 || sys.now().seconds - lastCheck < (shell.parameters.getInteger('LOGCHECK') ?? 0)) return;
  shell.descriptors.write(1, check(shell, known));
}

const log = builtin({ operands: [0, 0] }, ({ shell, out }) => {
  if (watchingOf(shell).entries.length === 0) return 1;
  out.write(check(shell, new Map()));
  return 0;
});

function setEntries(shell: ModuleShell, entries: string[]): void {
  watchingOf(shell).entries = entries;
}

export default defineModule({
  strings: 'bytes',
  builtins: { log },
  parameters: {
    WATCH: scalarParameter({
      standing: 'special',
      tie: { partner: 'watch', separator: ':' },
      get: (shell) => watchingOf(shell).entries.join(':'),
      set: (shell, text) => setEntries(shell, text === '' ? [] : text.split(':')),
    }),
    watch: arrayParameter({
      standing: 'special',
      tie: { partner: 'WATCH', separator: ':' },
      get: (shell) => watchingOf(shell).entries,
      set: (shell, entries) => setEntries(shell, [...entries]),
      unset: (shell) => setEntries(shell, []),
    }),
  },
  hooks: { precmd: checkIfDue },
  setUp({ parameters }) {
    if (parameters.get('WATCHFMT') === undefined) parameters.set('WATCHFMT', DEFAULT_FORMAT);
    if (parameters.get('LOGCHECK') === undefined) parameters.setNumber('LOGCHECK', DEFAULT_INTERVAL);
  },
});
