// Redirections: each is compiled to a step that changes real descriptors inside a `RedirectionScope`.
import { compileDocument, compileFields, compileScalar } from '../../expand/index.ts';
import { Flow, type Shell, ShellError } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { type Command, type Redirection, type RedirectionOperator } from '../../syntax/index.ts';
import type { Context } from '../runtime.ts';
import { isProcessSubstitution } from '../stage-words.ts';
import { Embedded } from '../substitution.ts';
import { openTarget, openText } from './files.ts';
import { allocateNamed, checkAllocatable, closeNamed } from './named.ts';
import { type Direction, RedirectionError, RedirectionScope, type Runner } from './scope.ts';

export { RedirectionError, RedirectionScope } from './scope.ts';

type Step = (scope: RedirectionScope) => void;

function directionOf(operator: RedirectionOperator): Direction {
  return operator.includes('>') ? 'output' : 'input';
}

/** Connects a descriptor that was opened for this redirection, and closes it. */
function deliver(shell: Shell, scope: RedirectionScope, redirection: Redirection, opened: number, both: boolean): void {
  const { variable, descriptor, operator } = redirection;
  if (variable !== undefined) return allocateNamed(shell, variable, opened, 'take');
  try {
    scope.connect(descriptor, opened, directionOf(operator));
    if (both) scope.connect(2, opened, 'output');
  } finally {
    sys.close(opened);
  }
}

function compileText(shell: Shell, redirection: Redirection): Step {
  const { document, target } = redirection;
  let text: () => string;
  if (document) {
    text = document.quoted ? () => document.body : compileDocument(shell, document.body);
  } else {
    const word = compileScalar(shell, target);
    text = () => `${word()}\n`;
  }
  return (scope) => deliver(shell, scope, redirection, openText(text()), false);
}

/** `< <(list)` and `> >(list)` need only a pipe, and the shell waits for what reads from it. */
function compileProcess({ shell }: Context, redirection: Redirection, command: Command | undefined): Step | undefined {
  const { operator, target } = redirection;
  const opening = `${directionOf(operator) === 'input' ? '<' : '>'}(`;
  if (operator === '<>' || !target.text.startsWith(opening)) return undefined;
  if (!isProcessSubstitution(target)) return undefined;
  const code = new Embedded(shell, target.text.slice(2, -1));
  const isExec = command?.kind === 'simple' && command.words.some(({ text }) => text === 'exec');
  const user = isExec || redirection.variable !== undefined ? 'shell' : 'command';
  const awaited = opening === '>(' && redirection.variable === undefined;
  return (scope) => {
    const { descriptor, job } = code.startPiped({ operator: opening === '<(' ? '<' : '>', group: scope.group, user });
    if (job.place === 'foreground') scope.leader = job;
    if (awaited) scope.job.processes.push(...job.processes);
    deliver(shell, scope, redirection, descriptor, operator.includes('&'));
  };
}

function sourceOf(shell: Shell, word: string, direction: Direction): number {
  const { coprocess } = shell.descriptors;
  const source = word === 'p' ? coprocess[direction] : Number(word);
  const hidden = word !== 'p' && shell.descriptors.isInternal(source);
  if (!hidden && sys.isOpen(source)) return source;
  throw new RedirectionError(`${word === 'p' ? 'coprocess' : word}: ${sys.errorText(sys.errno.EBADF)}`);
}

function duplicate(shell: Shell, scope: RedirectionScope, redirection: Redirection, word: string): void {
  const { variable, descriptor, operator } = redirection;
  if (word === '-') return variable === undefined ? scope.close(descriptor) : closeNamed(shell, variable);
  if (variable !== undefined) checkAllocatable(shell, variable);
  const direction = directionOf(operator);
  if (word === 'p' || /^\d+$/.test(word)) {
    const source = sourceOf(shell, word, direction);
    if (variable !== undefined) allocateNamed(shell, variable, source, 'copy');
    else scope.connect(descriptor, source, direction);
  } else if (direction === 'input') {
    throw new ShellError('file number expected');
  } else {
    deliver(shell, scope, redirection, openTarget(shell, '>', word), true);
  }
}

function compileFile(shell: Shell, redirection: Redirection): Step {
  const { operator, target } = redirection;
  const several = compileFields(shell, [target]);
  const single = compileScalar(shell, target);
  return (scope) => {
    const words = shell.options.multios ? several() : [single()];
    if (words.length === 0 && /[*?[(]/.test(target.text) && !/[$`]/.test(target.text)) {
      throw new RedirectionError(`redirection failed (no match): ${single()}`);
    }
    for (const word of words.length === 0 ? [''] : words) {
      if (operator === '<&' || operator === '>&') duplicate(shell, scope, redirection, word);
      else deliver(shell, scope, redirection, openTarget(shell, operator, word), operator.startsWith('&'));
    }
  };
}

function compileStep(context: Context, redirection: Redirection, command: Command | undefined): Step {
  const { shell } = context;
  const { operator, variable } = redirection;
  const step = operator.startsWith('<<')
    ? compileText(shell, redirection)
    : (compileProcess(context, redirection, command) ?? compileFile(shell, redirection));
  if (variable === undefined || operator.endsWith('&')) return step;
  return (scope) => {
    checkAllocatable(shell, variable);
    step(scope);
  };
}

/** Compiles the redirections of `command`. The result makes them in a scope, which the caller must end. */
export function compileRedirections(context: Context, redirections: readonly Redirection[], command?: Command): Step {
  const steps = redirections.map((redirection) => compileStep(context, redirection, command));
  return (scope) => {
    const { piped } = context.runtime;
    if (piped && piped.command === command) {
      context.runtime.piped = undefined;
      if (piped.input) scope.claim(0, 'input');
      if (piped.output) scope.claim(1, 'output');
    }
    for (const step of steps) step(scope);
    scope.start();
  };
}

/** Runs `body` under `redirect`. A redirection that fails is reported, and the result is then undefined. */
export function withRedirections(
  shell: Shell,
  redirect: Step,
  body: (scope: RedirectionScope) => number,
  runner: Runner = 'shell',
): number | undefined {
  const scope = new RedirectionScope(shell, runner);
  let status: number;
  try {
    redirect(scope);
    status = body(scope);
  } catch (error) {
    // The message goes where the redirections so far have sent it.
    if (!(error instanceof RedirectionError)) throw error;
    if (shell.flow < Flow.Error) shell.diagnostics.warn(error.message);
    return undefined;
  } finally {
    scope.undo();
  }
  const { writeError } = scope;
  if (writeError === undefined) return status;
  shell.diagnostics.warn(`write error: ${sys.errorText(writeError)}`);
  return status === 0 && shell.flow === Flow.Normal ? undefined : status;
}
