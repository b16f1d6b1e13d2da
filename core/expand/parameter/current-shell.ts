// `${ code }`, `${| code }` and `${{name} code }`, which run in this shell with a scope of their own.
import { type Shell, ShellError, type Special } from '../../state/index.ts';
import type { Subject } from '../../syntax/word/index.ts';
import { trimNewlines } from '../commands.ts';
import type { Context } from '../word/context.ts';
import type { Outcome } from '../word/value.ts';

/** zsh keeps the output of `${ code }` under this name, which scripts may therefore not assign to meanwhile. */
const RESERVED_NAME = '.zsh.cmdsubst';
const RESERVED: Special = {
  get: () => '',
  set: () => {
    throw new ShellError(`${RESERVED_NAME}: can't modify read-only parameter`);
  },
};

function inScope<Result>({ parameters }: Shell, run: () => Result): Result {
  parameters.enterSubstitutionScope();
  try {
    return run();
  } finally {
    parameters.leaveScope();
  }
}

/** The output of the code, or the value that it leaves in a local `REPLY`. */
export function compileCode(
  { kind, code }: Extract<Subject, { kind: 'output' | 'reply' }>,
  context: Context,
): () => string {
  const { shell, quoted } = context;
  const { parameters } = shell;
  // As in zsh, the code is a group that closes two lines further down, where an unfinished command is reported.
  const embedded = shell.interpreter.embed(kind === 'output' ? `{ ${code}\n\n}` : code);
  const reply = (): string => {
    parameters.declareLocal('REPLY');
    embedded.runHere();
    return parameters.getScalar('REPLY') ?? '';
  };
  const output = (): string => {
    const native = shell.options.emulation === 'zsh';
    const reserved = parameters.declareLocal(RESERVED_NAME);
    reserved.special = RESERVED;
    reserved.refresh();
    const text = embedded.captureHere();
    if (!native) return trimNewlines(text);
    return !quoted && text.endsWith('\n') ? text.slice(0, -1) : text;
  };
  return () => inScope(shell, kind === 'reply' ? reply : output);
}

/** Runs the code, then reads the parameter that it was to set. */
export function compileResult(code: string, read: () => Outcome, { shell }: Context): () => Outcome {
  const embedded = shell.interpreter.embed(code);
  return () => {
    inScope(shell, () => embedded.runHere());
    return read();
  };
}
