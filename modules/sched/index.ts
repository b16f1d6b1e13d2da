// zsh/sched: commands that run at a set time.
import {
  arrayParameter,
  builtin,
  type BuiltinCall,
  BuiltinError,
  defineModule,
  defineState,
  formatTime,
  type ModuleShell,
  type Release,
  sys,
} from 'tzsh/module';
import { parseTime } from './time.ts';

interface ScheduledEvent {
  readonly time: number;
  readonly command: string;
  /** Whether `-o` asked for the line being edited to make way for its output. */
  readonly prints: boolean;
  readonly cancel: Release;
}

/** Soonest first. */
const eventsOf = defineState((): ScheduledEvent[] => []);

function schedule(shell: ModuleShell, { time, command, prints }: Omit<ScheduledEvent, 'cancel'>): void {
  const events = eventsOf(shell);
  const run = (): void => void shell.code.run(command, 'sched');
  const cancel = shell.timers.at(time * 1000, () => {
    const { status } = shell;
    events.splice(events.indexOf(event), 1);
    if (prints) shell.screen.makeWayFor(run);
    else run();
    shell.status = status;
  });
  const event = { time, command, prints, cancel };
  events.splice(events.findLastIndex((other) => other.time <= time) + 1, 0, event);
}

function list({ shell, out }: BuiltinCall): void {
  for (const [index, { time, command, prints }] of eventsOf(shell).entries()) {
    const words = `${prints ? '-o ' : ''}${command.startsWith('-') ? '-- ' : ''}${command}`;
    out.write(`${String(index + 1).padStart(3)} ${formatTime('%a %b %e %k:%M:%S', time) ?? time} ${words}\n`);
  }
}

function remove(shell: ModuleShell, item: number): void {
  const events = eventsOf(shell);
  if (item === 0) throw new BuiltinError('usage for delete: sched -<item#>.');
  if (item > events.length) throw new BuiltinError('not that many entries');
  events.splice(item - 1, 1)[0].cancel();
}

const sched = builtin({ options: { o: 'flag' }, keeps: '-' }, (call) => {
  const { shell, options, operands } = call;
  if (operands.length === 0) return list(call);
  const [first, ...words] = operands;
  if (first === '-') throw new BuiltinError('option expected');
  if (/^-\d/.test(first)) return remove(shell, Number.parseInt(first.slice(1), 10));
  if (words.length === 0) throw new BuiltinError('not enough arguments');
  schedule(shell, { time: parseTime(first, sys.now().seconds), command: words.join(' '), prints: options.o === true });
});

const scheduledEvents = arrayParameter({
  undoable: true,
  get: (shell) => eventsOf(shell).map(({ time, prints, command }) => `${time}:${prints ? '-o' : ''}:${command}`),
});

export default defineModule({
  strings: 'bytes',
  builtins: { sched },
  parameters: { zsh_scheduled_events: scheduledEvents },
});
