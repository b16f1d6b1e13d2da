// The boot file of the process that becomes the image. It runs one shell after another, so that V8 compiles the
// interpreter, and then freezes. Each resumed process runs its real shell from there.
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { runInNewContext } from 'node:vm';
import { CoreBundle, loadCoreAddon, optimiseAfter, startOrExplain } from '../../../core/boot/bundle.ts';
import type { InheritedState, User } from '../../../core/sys/index.ts';
import { type Act, FIRST_HALF, REPORT, SECOND_HALF } from './programme.ts';
import { mappingsOf } from './survey.ts';

/** native/core/freeze.cc has the contracts of the first three. */
interface RehearsalCalls {
  rehearse(shell: () => void): void;
  endRehearsal(): void;
  freeze(report: number, vdsoBytes: number): number;
  getpid(): number;
  findUser: (key: string | number) => User | undefined;
  getlogin: () => string | undefined;
  exit: (status: number) => never;
  restoreProcess: () => InheritedState;
}

const EINTR = 4;
const HASTY_BUDGET = 1000;

const folder = path.resolve(__dirname, '../../../dist');
const addon = loadCoreAddon<RehearsalCalls>(folder);
const core = new CoreBundle(addon, folder);
const { exit, findUser, getlogin, restoreProcess } = addon;
const inherited = restoreProcess();
const vdsoBytes = mappingsOf('self').find(({ name }) => name === '[vdso]')?.bytes ?? 0;
/** Undefined once the rehearsals are over. */
let current: Act | undefined;

function findCollector(): (options?: { type: 'minor' | 'major'; flavor?: 'last-resort' }) => void {
  v8.setFlagsFromString('--expose-gc');
  const collector = runInNewContext('gc');
  v8.setFlagsFromString('--no-expose-gc');
  return collector;
}

const collect = findCollector();

/**
 * Collects all garbage. That makes V8 drop the code for objects of which none is alive just then, which includes the
 * whole parser, so it must not be the last thing before the image.
 */
function tidyHeap(): void {
  v8.setFlagsFromString('--compact-on-every-full-gc');
  // The first ends a collection that is under way, which keeps what it has marked.
  collect();
  collect();
  // Only in this flavour does Node 24 give back the pages that it frees. Node 20 takes it for a minor collection.
  collect({ type: 'major', flavor: 'last-resort' });
  v8.setFlagsFromString('--no-compact-on-every-full-gc');
}

/** Returns in each resumed process. */
function becomeImage(): void {
  // This finishes any sweeping, which each resumed process would otherwise do.
  v8.getHeapCodeStatistics();
  collect({ type: 'minor' });
  collect({ type: 'minor' });
  v8.setFlagsFromString('--semi-space-growth-factor=2');
  optimiseAfter(addon);
  let outcome = -EINTR;
  while (outcome === -EINTR) outcome = addon.freeze(REPORT, vdsoBytes);
  if (outcome !== 0) exit(-outcome);
}

function rehearse(acts: readonly Act[]): void {
  for (current of acts) addon.rehearse(() => core.run());
  current = undefined;
}

function endShell(status: number): never {
  if (current === undefined || status !== 0 || addon.getpid() !== process.pid) return exit(status);
  for (;;) addon.endRehearsal();
}

Object.assign(addon, {
  exit: endShell,
  // To look up a user, the C library may load plug-ins and map their caches, which must not get into the image.
  findUser: (key: string | number) => (current ? undefined : findUser(key)),
  getlogin: () => (current ? undefined : getlogin()),
  restoreProcess: () => (current ? { ...inherited, argv: ['tzsh', ...current.args] } : restoreProcess()),
});
fs.writeFileSync('pid', String(process.pid));
core.loadAll();
// The young heap is to stay as small as it is in a new process.
v8.setFlagsFromString('--semi-space-growth-factor=1');
rehearse(FIRST_HALF);
tidyHeap();
optimiseAfter(addon, HASTY_BUDGET);
rehearse(SECOND_HALF);
becomeImage();
startOrExplain(() => core.run());
