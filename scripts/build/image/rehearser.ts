// The boot file of the process that becomes the image. It runs one shell after another, so that V8 compiles the
// interpreter, and freezes where the last would end the process. Each resumed process then runs its real shell from
// there. The earlier shells stay on the stack, for V8 would drop the code that it made for their objects if they died.
import path from 'node:path';
import { CoreBundle, loadCoreAddon, startOrExplain } from '../../../core/boot/bundle.ts';
import type { InheritedState } from '../../../core/sys/index.ts';
import { mappingsOf } from './survey.ts';

/** The arguments of each shell. */
declare const REHEARSALS: readonly string[][];
/** The descriptor on which the build waits. */
declare const REPORT: number;

const EINTR = 4;

const folder = path.resolve(__dirname, '../../../dist');
const addon = loadCoreAddon(folder);
const core = new CoreBundle(addon, folder);
const exit: (status: number) => never = Reflect.get(addon, 'exit');
const getpid: () => number = Reflect.get(addon, 'getpid');
const restoreProcess: () => InheritedState = Reflect.get(addon, 'restoreProcess');
const freeze: (report: number, vdsoBytes: number) => number = Reflect.get(addon, 'freeze');
const inherited = restoreProcess();
const pending = [...REHEARSALS];
let isResumed = false;

function collectGarbage(): void {
  Reflect.get(addon, 'collectGarbage')();
}

/** Returns in each resumed process. */
function becomeImage(): void {
  core.loadAll();
  const vdsoBytes = mappingsOf('self').find(({ name }) => name === '[vdso]')?.bytes ?? 0;
  collectGarbage();
  require('node:v8').getHeapCodeStatistics();
  let outcome = -EINTR;
  while (outcome === -EINTR) outcome = freeze(REPORT, vdsoBytes);
  if (outcome !== 0) exit(1);
  isResumed = true;
}

function exitOrGoOn(status: number): void {
  if (isResumed || getpid() !== process.pid) exit(status);
  if (status !== 0) exit(status);
  if (pending.length === 0) becomeImage();
  startOrExplain(() => core.run());
}

function nextStart(): InheritedState {
  return isResumed ? restoreProcess() : { ...inherited, argv: ['tzsh', ...(pending.shift() ?? [])] };
}

Object.assign(addon, { exit: exitOrGoOn, restoreProcess: nextStart });
core.run();
