// The builtins that steer the interpreter.
import { evaluateInteger } from '../arith/index.ts';
import { jobsPreventExit, requestExit, Runtime } from '../exec/index.ts';
import { type Builtin, Flow, type Shell } from '../state/index.ts';
import { abort, bareBuiltin, builtin } from './define.ts';

function numberOr(shell: Shell, operand: string | undefined, fallback: number): number {
  return operand === undefined ? fallback : evaluateInteger(shell, operand) | 0;
}

function loopControl(flow: Flow): Builtin {
  return builtin({ operands: [0, 1], special: true, undoable: true }, (call) => {
    const { shell } = call;
    const count = numberOr(shell, call.operands.at(0), 1);
    if (count <= 0) abort(call, `argument is not positive: ${count}`);
    if (shell.loopDepth === 0) abort(call, 'not in while, until, select, or repeat loop');
    shell.loopsToLeave = Math.min(count, shell.loopDepth);
    shell.flow = flow;
    return 0;
  });
}

function leave(shell: Shell, status: number): number {
  return shell.subshellDepth === 0 && jobsPreventExit(shell) ? 1 : requestExit(shell, status);
}

/** `true`, `false` and `:`, which look at nothing and so need no parsing of arguments. */
function constant(status: number, traits: Partial<Builtin> = {}): Builtin {
  return bareBuiltin({ undoable: true, ...traits }, () => status);
}

export const colon = constant(0, { special: true });
export const trueBuiltin = constant(0);
export const falseBuiltin = constant(1);

/** The entry of a precommand modifier, which lets it be listed and disabled. The interpreter does its work. */
export const modifier = constant(0);

export const breakBuiltin = loopControl(Flow.Break);
export const continueBuiltin = loopControl(Flow.Continue);

export const returnBuiltin = builtin({ operands: [0, 1], special: true, undoable: true }, ({ shell, operands }) => {
  const runtime = shell.service(Runtime);
  const status = numberOr(shell, operands.at(0), shell.status);
  const inScript = shell.functionDepth === 0 && runtime.sourceDepth === 0;
  if (inScript && !shell.options.interactive) return requestExit(shell, status);
  runtime.returnedAt = shell.functionDepth;
  shell.flow = Flow.Return;
  return status;
});

export const exit = builtin({ operands: [0, 1], special: true, undoable: true }, ({ shell, operands }) =>
  leave(shell, numberOr(shell, operands.at(0), shell.status)),
);

export const logout = builtin({ operands: [0, 1] }, (call) => {
  const { shell, operands } = call;
  if (!shell.options.login) abort(call, 'not login shell');
  return leave(shell, numberOr(shell, operands.at(0), shell.status));
});

export const evalBuiltin = builtin({ special: true, undoable: true }, ({ shell, operands }) =>
  shell.interpreter.evaluate(operands.join(' ')),
);
