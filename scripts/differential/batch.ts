// Runs many cases in one shell, each with fresh parameters and options.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inScratchFolder } from '../scratch.ts';
import { makeFiles } from './files.ts';

const END_OF_CASE = '\x1e\x1d\n';

const PRELUDE = String.raw`
show() { builtin printf '%d' $#; (( $# == 0 )) || builtin printf '<%s>' "$@" }
try() {
  emulate -L zsh
  local code=$1 IFS=$' \t\n' r u
  local -a match mbegin mend
  local MATCH MBEGIN MEND
  unset u
  local s='one two' w=' a  b ' c=':a::b:' n= f=/usr/lib/a.tar.gz m='héllo 日本' g='f*' q="it's \"x\" \$y" l=$'x\ny\n' k=7
  local -a a=(x '' y) b=(b2 'a 1' b10 B b2) e=() one=(solo)
  local -A h=(key 'v 1') t=(a 1 'b*' 2 bc 1 '*' '' x,y a 'a]b' 3)
  local rs=s rb=b rh=h
  integer i=3 j=-8 z=0
  float x=2.5
  set -- p1 'p 2' ''
  eval $code 2>&1
  builtin printf ' =%d\036\035\n' $?
}
`;

/** Wording that changed after zsh 5.9, the version that most systems have. */
const REWORDED: readonly (readonly [string, string])[] = [['illegal character', 'invalid character']];

function quoted(code: string): string {
  return `'${code.replaceAll("'", "'\\''")}'`;
}

function runScript(shell: string, cases: readonly string[], folder: string): string[] {
  const script = PRELUDE + cases.map((code) => `try ${quoted(code)}\n`).join('');
  fs.writeFileSync(path.join(folder, '../cases'), script);
  const { stdout, error } = spawnSync(shell, ['-f', '../cases'], {
    argv0: 'zsh',
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: '/home/someone', LANG: 'C.UTF-8' },
    encoding: 'latin1',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 30_000,
    killSignal: 'SIGKILL',
    maxBuffer: 1 << 28,
  });
  if (stdout === null) throw error;
  return REWORDED.reduce((text, [old, current]) => text.replaceAll(old, current), stdout).split(END_OF_CASE);
}

/** Calls `use` with a folder of sample files, which is removed afterwards. */
export function inSampleFolder<Result>(use: (folder: string) => Result): Result {
  return inScratchFolder((scratch) => {
    const folder = path.join(scratch, 'files');
    makeFiles(folder);
    return use(folder);
  });
}

/** What each case printed, and its status. A case that ends the shell says so, and the rest run in a new one. */
export function runBatch(shell: string, cases: readonly string[], folder: string): string[] {
  const results: string[] = [];
  while (results.length < cases.length) {
    const outputs = runScript(shell, cases.slice(results.length), folder);
    const unfinished = outputs.pop();
    results.push(...outputs);
    if (results.length < cases.length) results.push(`${unfinished} (the shell ended)`);
  }
  return results;
}
