// The boot file of the process that becomes the image. It runs one shell after another, so that V8 compiles the
// interpreter, and then freezes. Each resumed process runs its real shell from there.
import fs from 'node:fs';
import path from 'node:path';
import { CoreBundle, loadCoreAddon, paceOptimiser, startOrExplain } from '../../../core/boot/bundle.ts';
import type { InheritedState, Program, User } from '../../../core/sys/index.ts';
import { clearStage, type HeapCalls, packHeap } from './heap.ts';
import { keepUnoptimised, type OptimiserCalls, optimiseWhatRan } from './optimiser.ts';
import { type Act, COMPILING, FINISHING, LEARNING, REPORT } from './programme.ts';
import { mappingsOf } from './survey.ts';

/** native/core/rehearsal.cc and freeze.cc have the contracts of the first three. */
interface RehearsalCalls extends HeapCalls, OptimiserCalls {
  rehearse(shell: () => void): void;
  endRehearsal(): void;
  freeze(report: number, vdsoBytes: number): number;
  getpid(): number;
  fork: () => number;
  findUser: (key: string | number) => User | undefined;
  getlogin: () => string | undefined;
  exec: (program: Program) => number;
  exit: (status: number) => never;
  restoreProcess: () => InheritedState;
}

const EINTR = 4;
const INPUT = '/proc/self/fd/0';

const folder = path.resolve(__dirname, '../../../dist');
const addon = loadCoreAddon<RehearsalCalls>(folder);
const { exec, exit, findUser, fork, getlogin, mapBytes, restoreProcess } = addon;
const inherited = restoreProcess();
const environment = [...inherited.environment];
const vdsoBytes = mappingsOf('self').find(({ name }) => name === '[vdso]')?.bytes ?? 0;
const terminal = fs.readlinkSync(INPUT);
/** Undefined once the rehearsals are over. */
let current: Act | undefined;
let isResumed = false;

/** Returns in each resumed process. */
function becomeImage(): void {
  packHeap(addon);
  let outcome = -EINTR;
  while (outcome === -EINTR) outcome = addon.freeze(REPORT, vdsoBytes);
  if (outcome !== 0) exit(-outcome);
  isResumed = true;
}

function runShell(): void {
  startOrExplain(() => core.run());
}

function rehearse(acts: readonly Act[], afterEach?: () => void): void {
  for (current of acts) {
    addon.rehearse(runShell);
    // The later shells would not be interactive, and nothing else would show it.
    if (fs.readlinkSync(INPUT) !== terminal) throw new Error(`${current.args.join(' ')} has redirected the input`);
    afterEach?.();
    clearStage(addon);
  }
  current = undefined;
}

/** Not so in a child that a rehearsal has forked. */
function isRehearsing(): boolean {
  return current !== undefined && addon.getpid() === process.pid;
}

function endShell(status: number): never {
  if (status !== 0 || !isRehearsing()) return exit(status);
  for (;;) addon.endRehearsal();
}

/** The compiled code is to expect what the addon gives: its object and array, and strings that are no constants. */
function inheritedBy({ args, inheritsNothing }: Act): InheritedState {
  inherited.environment.splice(0, Infinity, ...(inheritsNothing ? [] : environment));
  inherited.argv.splice(0, Infinity, ...['tzsh', ...args].map((word) => Buffer.from(word).toString('latin1')));
  return inherited;
}

const standIns = {
  fork: () => (current?.playsChild ? 0 : fork()),
  exec: (program: Program) => (isRehearsing() ? endShell(0) : exec(program)),
  exit: endShell,
  // To look up a user, the C library may load plug-ins and map their caches, which must not get into the image.
  findUser: (key: string | number) => (current ? undefined : findUser(key)),
  getlogin: () => (current ? undefined : getlogin()),
  // Without its cache, each function gets its bytecode at once, and a resumed process has fewer files to map.
  mapBytes: (file: string) => (isResumed ? mapBytes(file) : undefined),
  restoreProcess: () => (current ? inheritedBy(current) : restoreProcess()),
};
Object.assign(addon, standIns);
// Code that was compiled with one of these inlined would be thrown away when it first did something new.
keepUnoptimised(addon, Object.values(standIns));
fs.writeFileSync('pid', String(process.pid));
const core = new CoreBundle(addon, folder);
// What lives long in a rehearsal need not in a real shell, and compiled code would put it in the old heap for good.
addon.setEngineFlags('--no-lazy --no-allocation-site-pretenuring');
core.loadAll();
paceOptimiser(addon, 'hasty');
// Baseline code would only take room in the image, for a function that is to be optimised.
addon.setEngineFlags('--no-opt --no-use-osr --no-sparkplug');
rehearse(LEARNING);
// V8 chooses what to compile only where the build cannot: a choice that it made last would be carried out in every shell.
const optimise = addon.canOptimise() ? () => optimiseWhatRan(addon) : undefined;
if (!optimise) addon.setEngineFlags('--opt');
rehearse(COMPILING, optimise);
addon.setEngineFlags('--sparkplug');
rehearse(FINISHING, optimise);
addon.setEngineFlags('--opt --use-osr --lazy --allocation-site-pretenuring');
// In Node 22 these went off with the others, and V8 refuses a code cache if any flag differs.
if (process.version.startsWith('v22.')) addon.setEngineFlags('--maglev-osr --osr-from-maglev');
paceOptimiser(addon, 'usual');
becomeImage();
runShell();
