// Makes build/image, from which the launcher starts the shell without starting Node.
import { spawn, spawnSync, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { bundle } from '../bundles.ts';
import { holds, publish } from '../outputs.ts';
import { createStage, flagsRecipe } from '../stage.ts';
import { encodeImage } from './format.ts';
import { layOut } from './layout.ts';
import { channelsOf } from './survey.ts';

const IMAGE = 'build/image';
const STAMP = 'build/image.stamp';
const SCRIPTS = path.resolve('scripts/build/rehearsal');
const REPORT = 9;
const PATIENCE = 180_000;

const runsScript = (passes: number): string[] => ['-f', `${SCRIPTS}/script.zsh`, String(passes)];
const runsNothing = ['-fc', ':'];
/** The arguments of each shell. V8 compiles code that suits any shell only once it has seen several. */
const REHEARSALS: readonly string[][] = [
  runsScript(2),
  ['-d', '-l'],
  ['-d'],
  runsScript(60),
  ['-d', '-l'],
  runsScript(20),
  ...Array.from({ length: 12 }, () => runsNothing),
];

/** Whether the shell starts from the image, and can run a program and a copy of itself. */
function imageWorks(): boolean {
  const { status, stdout, stderr } = spawnSync('bin/tzsh', ['-fc', '{ print $(( 6 * 7 )) } | cat & wait'], {
    env: { PATH: process.env.PATH, TZSH_DEBUG_IMAGE: '1' },
    encoding: 'utf8',
    timeout: PATIENCE,
    killSignal: 'SIGKILL',
  });
  return status === 0 && stdout === '42\n' && stderr === '';
}

/** Now and then a new process has its own memory where the image's belongs, so one failure proves nothing. */
function imageWorksAtTimes(): boolean {
  return imageWorks() || imageWorks() || imageWorks();
}

/** Runs the rehearsals on `stage`, and gives the image of the process that they leave. */
async function rehearse(stage: string): Promise<Buffer> {
  fs.copyFileSync(`${SCRIPTS}/zshrc.zsh`, `${stage}/.zshrc`);
  const typedAt = REHEARSALS.filter((args) => !args[0].startsWith('-f')).length;
  const stdio: StdioOptions = [...Array.from({ length: REPORT }, () => 'ignore' as const), 'pipe'];
  const typist = spawn(path.resolve('bin/tzsh'), ['-f', `${SCRIPTS}/typist.zsh`, `${stage}/bin/tzsh`, `${typedAt}`], {
    cwd: stage,
    // LOCPATH keeps the locale archive out of the image, since it changes whenever a locale is added.
    env: { PATH: process.env.PATH, HOME: stage, TERM: 'xterm-256color', LANG: 'C.UTF-8', LOCPATH: '/usr/lib/locale' },
    stdio,
    timeout: PATIENCE,
    killSignal: 'SIGKILL',
  });
  const report = typist.stdio.at(REPORT);
  if (!report) throw new Error('the rehearsal did not start');
  try {
    const [departure] = await Promise.race([once(report, 'data'), once(typist, 'close')]);
    if (!Buffer.isBuffer(departure)) throw new Error('the rehearsal did not finish');
    const pid = Number(fs.readFileSync(`${stage}/pid`, 'utf8'));
    const sources = ['build/node', 'bin/tzsh', 'dist/boot.cjs'].map((file) => path.resolve(file));
    return encodeImage({ root: process.cwd(), departure, sources, ...layOut(pid), channels: channelsOf(pid, REPORT) });
  } finally {
    // This lets the frozen shell end.
    report.destroy();
  }
}

/** The shell runs without an image, so a failure is only a warning. */
export async function buildImage(): Promise<void> {
  if (process.arch !== 'x64') return;
  const define = { REHEARSALS: JSON.stringify(REHEARSALS), REPORT: String(REPORT) };
  const boot = await bundle('scripts/build/image/rehearser.ts', { define });
  const scripts = fs.readdirSync(SCRIPTS).map((name) => fs.readFileSync(`${SCRIPTS}/${name}`));
  const recipe = Buffer.concat([flagsRecipe(), Buffer.from(boot), ...scripts]);
  if (holds(STAMP, recipe) && imageWorksAtTimes()) return;
  fs.rmSync(IMAGE, { force: true });
  const stage = createStage(boot);
  try {
    publish(IMAGE, await rehearse(stage));
    if (!imageWorksAtTimes()) throw new Error('it does not work on this system');
    publish(STAMP, recipe);
  } catch (error) {
    fs.rmSync(IMAGE, { force: true });
    console.warn(`tzsh: the shell will start slowly, with no image: ${error instanceof Error ? error.message : error}`);
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}
