// A simple command's arguments are expanded before it is joined to its pipes. So in `a | tee >(b) | c`, what `b` prints
// does not reach `c`, and in `a | b $(c)`, `c` does not read what `a` prints.
import { copyForShell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { Command } from '../syntax/index.ts';
import { RedirectionScope } from './redirections/index.ts';
import type { Context, PipedCommand } from './runtime.ts';

/** Matches a word whose expansion may run shell code. */
export const EMBEDDED_CODE = /[<>=]\(|\$\((?!\(.*?\)\))|`|\$\{[\s|{(]/s;

/** Whether the arguments of `command` may run shell code. */
export function argumentsEmbedCode(command: Command): boolean {
  return command.kind === 'simple' && command.words.some((word, index) => index > 0 && EMBEDDED_CODE.test(word.text));
}

/** Copies descriptors 0 and 1, where `pipes` are about to replace them and the command's arguments may need them. */
export function displacedBy(command: Command, pipes: readonly [number, number]): PipedCommand['displaced'] {
  if (!argumentsEmbedCode(command)) return [];
  // The copies are not held, since the command's own subshell has to inherit them.
  const displaced: PipedCommand['displaced'] = [];
  try {
    for (const descriptor of [0, 1]) if (pipes[descriptor] >= 0) displaced.push([descriptor, copyForShell(descriptor)]);
  } catch (error) {
    dropDisplaced({ displaced });
    throw error;
  }
  return displaced;
}

/** Closes the copies. */
export function dropDisplaced({ displaced }: Pick<PipedCommand, 'displaced'>): void {
  for (const [, copy] of displaced.splice(0)) if (copy >= 0) sys.close(copy);
}

/** Makes `expand` run on the descriptors that the pipeline as a whole has, when `command` is in one. */
export function outsidePipes({ shell, runtime }: Context, command: Command, expand: () => string[]): () => string[] {
  return () => {
    const { piped } = runtime;
    if (piped?.command !== command || piped.displaced.length === 0) return expand();
    const scope = new RedirectionScope(shell);
    try {
      for (const [descriptor, copy] of piped.displaced) {
        if (copy < 0) scope.close(descriptor);
        else scope.replace(descriptor, copy);
      }
      dropDisplaced(piped);
      return expand();
    } finally {
      scope.undo();
      runtime.piped = piped;
    }
  };
}
