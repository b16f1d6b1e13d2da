// Makes build/image, from which the launcher starts the shell without starting Node.
import { spawn, spawnSync, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { bundle } from '../bundles.ts';
import { holds, publish } from '../outputs.ts';
import { createStage, flagsRecipe } from '../stage.ts';
import { encodeImage, type FrozenShell } from './format.ts';
import { layOut } from './layout.ts';
import { COMPILING, FINISHING, LEARNING, REPORT } from './programme.ts';
import { traceRoute } from './route.ts';
import { channelsOf } from './survey.ts';

const IMAGE = 'build/image';
const ROUTE = 'build/image.route';
const STAMP = 'build/image.stamp';
const SCRIPTS = 'scripts/build/rehearsal';
const PATIENCE = 180_000;

/** Whether the shell starts from the image, and can run a program and a copy of itself. */
function imageWorks(): boolean {
  const script = '{ print $(( 6 * 7 )) } & wait; answer=$($ZSH_EXEPATH --version)';
  const { status, stdout, stderr } = spawnSync('bin/tzsh', ['-fc', script], {
    env: { TZSH_DEBUG_IMAGE: '1' },
    encoding: 'utf8',
    timeout: PATIENCE,
    killSignal: 'SIGKILL',
  });
  return status === 0 && stdout === '42\n' && stderr === '';
}

/** Now and then a new process has its own memory where the image's belongs, so one failure proves nothing. */
function imageWorksAtTimes(): boolean {
  return Array.from({ length: 5 }).some(imageWorks);
}

/** LOCPATH keeps the locale archive out of the image, since it changes whenever a locale is added. */
function environmentOf(stage: string): NodeJS.ProcessEnv {
  return { PATH: process.env.PATH, HOME: stage, TERM: 'xterm-256color', LANG: 'C.UTF-8', LOCPATH: '/usr/lib/locale' };
}

/** Runs the rehearsals on `stage`, and gives the process that they leave. */
async function rehearse(stage: string): Promise<FrozenShell> {
  fs.cpSync(SCRIPTS, stage, { recursive: true });
  fs.renameSync(`${stage}/zshrc.zsh`, `${stage}/.zshrc`);
  const shells = [...LEARNING, ...COMPILING, ...FINISHING].filter((act) => act.prompts).length;
  const stdio: StdioOptions = Array.from({ length: REPORT + 1 }, (_, fd) =>
    [1, REPORT].includes(fd) ? 'pipe' : 'ignore',
  );
  const typist = spawn(path.resolve('bin/tzsh'), ['-f', 'typist.zsh', String(shells)], {
    cwd: stage,
    env: environmentOf(stage),
    stdio,
    timeout: PATIENCE,
    killSignal: 'SIGKILL',
  });
  const report = typist.stdio.at(REPORT);
  if (!report) throw new Error('the rehearsal did not start');
  let lastWords = '';
  typist.stdout?.on('data', (text) => (lastWords = String(text).trim().split('\n').at(-1) ?? ''));
  try {
    const [departure] = await Promise.race([once(report, 'data'), once(typist, 'exit')]);
    if (!Buffer.isBuffer(departure)) throw new Error(`the rehearsal did not finish: ${lastWords}`);
    const pid = Number(fs.readFileSync(`${stage}/pid`, 'utf8'));
    const sources = ['build/node', 'bin/tzsh', 'dist/boot.cjs'].map((file) => path.resolve(file));
    return { root: process.cwd(), departure, sources, ...layOut(pid), channels: channelsOf(pid, REPORT) };
  } finally {
    // This lets the frozen shell end.
    report.destroy();
  }
}

async function makeImage(boot: string): Promise<void> {
  const stage = createStage(boot);
  try {
    const frozen = await rehearse(stage);
    publish(IMAGE, encodeImage(frozen));
    if (!imageWorksAtTimes()) throw new Error('it does not work on this system');
    publish(ROUTE, traceRoute(frozen, environmentOf(stage)));
  } catch (error) {
    fs.rmSync(IMAGE, { force: true });
    throw error;
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}

/** The shell runs without an image, so a failure is only a warning. */
export async function buildImage(): Promise<void> {
  // `timers` is there if the kernel has the options for checkpoints.
  if (process.arch !== 'x64' || !fs.existsSync('/proc/self/timers')) return;
  const boot = await bundle('scripts/build/image/rehearser.ts');
  const scripts = fs.readdirSync(SCRIPTS).map((name) => fs.readFileSync(`${SCRIPTS}/${name}`));
  const recipe = Buffer.concat([flagsRecipe(), Buffer.from(boot), fs.readFileSync(__filename), ...scripts]);
  if (holds(STAMP, recipe) && imageWorksAtTimes()) return;
  for (const file of [IMAGE, ROUTE]) fs.rmSync(file, { force: true });
  try {
    // Once in some dozens of builds, the process cannot be frozen.
    await makeImage(boot).catch(() => makeImage(boot));
    publish(STAMP, recipe);
  } catch (error) {
    console.warn(`tzsh: the shell will start slowly, with no image: ${error instanceof Error ? error.message : error}`);
  }
}
