// The boot file of the process that becomes the image. It runs one shell after another, so that V8 compiles the
// interpreter, and then freezes. Each resumed process runs its real shell from there.
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { runInNewContext } from 'node:vm';
import { CoreBundle, loadCoreAddon, optimiseAfter, startOrExplain } from '../../../core/boot/bundle.ts';
import type { InheritedState } from '../../../core/sys/index.ts';
import { type Act, PROGRAMME, REPORT } from './programme.ts';
import { mappingsOf } from './survey.ts';

/** native/core/freeze.cc has the contracts of the first three. */
interface RehearsalCalls {
  rehearse(shell: () => void): void;
  endRehearsal(): void;
  freeze(report: number, vdsoBytes: number): number;
  getpid(): number;
  exit: (status: number) => never;
  restoreProcess: () => InheritedState;
}

const EINTR = 4;
const HASTY_BUDGET = 1000;

const folder = path.resolve(__dirname, '../../../dist');
const addon = loadCoreAddon<RehearsalCalls>(folder);
const core = new CoreBundle(addon, folder);
const { exit, restoreProcess } = addon;
const inherited = restoreProcess();
const vdsoBytes = mappingsOf('self').find(({ name }) => name === '[vdso]')?.bytes ?? 0;
/** Undefined once the rehearsals are over. */
let current: Act | undefined;

function findCollector(): (options?: { type: 'minor' }) => void {
  v8.setFlagsFromString('--expose-gc');
  const collector = runInNewContext('gc');
  v8.setFlagsFromString('--no-expose-gc');
  return collector;
}

const collect = findCollector();

function tidyHeap(): void {
  v8.setFlagsFromString('--compact-on-every-full-gc');
  collect();
  collect();
  v8.setFlagsFromString('--no-compact-on-every-full-gc');
  // This finishes the sweeping, which each resumed process would otherwise do.
  v8.getHeapCodeStatistics();
}

/** Returns in each resumed process. */
function becomeImage(): void {
  collect({ type: 'minor' });
  collect({ type: 'minor' });
  v8.setFlagsFromString('--semi-space-growth-factor=2');
  optimiseAfter(addon);
  let outcome = -EINTR;
  while (outcome === -EINTR) outcome = addon.freeze(REPORT, vdsoBytes);
  if (outcome !== 0) exit(-outcome);
}

function rehearseAll(): void {
  for (current of PROGRAMME) {
    if (current.preparation === 'hasten') optimiseAfter(addon, HASTY_BUDGET);
    if (current.preparation === 'tidy') tidyHeap();
    addon.rehearse(() => core.run());
  }
  current = undefined;
}

function endShell(status: number): never {
  if (current === undefined || status !== 0 || addon.getpid() !== process.pid) return exit(status);
  for (;;) addon.endRehearsal();
}

Object.assign(addon, {
  exit: endShell,
  restoreProcess: () => (current ? { ...inherited, argv: ['tzsh', ...current.args] } : restoreProcess()),
});
fs.writeFileSync('pid', String(process.pid));
core.loadAll();
// The young heap is to stay as small as it is in a new process.
v8.setFlagsFromString('--semi-space-growth-factor=1');
rehearseAll();
becomeImage();
startOrExplain(() => core.run());
