// Jobs as `jobs` and the notifications show them.
import { abbreviateDirectory, type Job, JobTable, type Process, type Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

const LEAST_STATE_WIDTH = 9;

const signalMessages: Readonly<Partial<Record<string, string>>> = {
  HUP: 'hangup',
  INT: 'interrupt',
  QUIT: 'quit',
  ILL: 'illegal hardware instruction',
  TRAP: 'trace trap',
  ABRT: 'abort',
  BUS: 'bus error',
  FPE: 'floating point exception',
  KILL: 'killed',
  USR1: 'user-defined signal 1',
  SEGV: 'segmentation fault',
  USR2: 'user-defined signal 2',
  PIPE: 'broken pipe',
  ALRM: 'alarm',
  TERM: 'terminated',
  STOP: 'suspended (signal)',
  TSTP: 'suspended',
  TTIN: 'suspended (tty input)',
  TTOU: 'suspended (tty output)',
  XCPU: 'cpu limit exceeded',
  XFSZ: 'file size limit exceeded',
  VTALRM: 'virtual time alarm',
  PROF: 'profile signal',
  POLL: 'pollable event occurred',
  PWR: 'power fail',
  SYS: 'invalid system call',
};

/** `running`, `done`, `exit 2`, `terminated` and so on. */
export function describeState(process: Process): string {
  if (process.state === 'running') return 'running';
  if (process.signal === 0) return process.code === 0 ? 'done' : `exit ${process.code}`;
  const name = sys.signalName(process.signal) ?? '';
  const message = signalMessages[name] ?? (name.startsWith('RT') ? 'real-time event' : `SIG${name}`);
  return process.coreDumped ? `${message} (core dumped)` : message;
}

/** How to show a job. */
export interface ListingStyle {
  /** Show each process's id, or only the group's. */
  readonly ids?: 'processes' | 'group';
  /** Begin with the shell's name and not the job's number, as for a job in the foreground. */
  readonly anonymous?: boolean;
  /** Where a suspended job is about to be continued. */
  readonly resuming?: Job['place'];
  readonly directory?: boolean;
}

/** Neighbours in the same state share a line, as far as they fit on it. */
function groupIntoLines(processes: readonly Process[], room: number): Process[][] {
  const lines: Process[][] = [];
  let used = 0;
  for (const process of processes) {
    const line = lines.at(-1);
    const width = process.describe().length + 3;
    const joins = line && describeState(line[0]) === describeState(process) && used + width <= room;
    if (joins) line.push(process);
    else lines.push([process]);
    used = joins ? used + width : width;
  }
  return lines;
}

function heading(shell: Shell, job: Job, style: ListingStyle): string {
  if (style.anonymous) return 'zsh: ';
  return `[${job.number}]  ${shell.service(JobTable).markOf(job) || ' '} `;
}

/** The lines that describe `job`. */
export function listJob(shell: Shell, job: Job, style: ListingStyle): string {
  const processes = job.listed;
  const stateOf = (process: Process): string =>
    style.resuming && process.state !== 'done' ? 'continued' : describeState(process);
  const stateWidth = Math.max(LEAST_STATE_WIDTH, ...processes.map((process) => stateOf(process).length)) + 2;
  const columns = Number(shell.parameters.getScalar('COLUMNS') ?? 0);
  const room = style.ids === 'processes' ? 0 : columns - stateWidth - 8;
  const apart = style.ids === 'group' ? [processes.slice(0, 1), processes.slice(1)] : [processes];
  const lines = apart.flatMap((part) => groupIntoLines(part, room));
  const first = heading(shell, job, style);
  const group = style.ids === 'group' ? `${job.group || processes[0].pid} ` : '';
  const text = lines.map((line, index) => {
    const lead = index === 0 ? first + group : style.anonymous ? first : ' '.repeat(first.length + group.length);
    const id = style.ids === 'processes' ? `${line[0].pid} ` : '';
    const state = stateOf(line[0]);
    const commands = line.map((process) => process.describe()).join(' | ');
    return `${lead}${id}${state.padEnd(stateWidth)}${commands}${index < lines.length - 1 ? ' | ' : ''}\n`;
  });
  if (style.directory) text.push(`(pwd : ${abbreviateDirectory(shell, job.directory)})\n`);
  return text.join('');
}
