// Running traps. Which are set is `Traps`' business, and when they are due `Signals`'.
import { Flow, OptionSwitch, pseudoSignals, type Shell, type ShellFunction, Traps } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { type List, printList, type Sublist } from '../syntax/index.ts';
import { Compiler } from './compiler.ts';
import { Runtime } from './runtime.ts';

/** The number that a trap function is given for a pseudo-signal: those follow the last classic signal. */
function visibleNumber(signal: number): number {
  return signal >= pseudoSignals.ZERR ? sys.signalNames.length + 1 + signal - pseudoSignals.ZERR : signal;
}

/** Runs the trap that is set for `signal`. */
export function runTrap(shell: Shell, signal: number): void {
  const traps = shell.service(Traps);
  const trap = traps.get(signal);
  const action = trap?.code ?? traps.functionOf(trap);
  if (action) runTrapAction(shell, signal, action);
}

/** Runs a trap's code or function. The interrupted code then goes on as it was, unless the trap says otherwise. */
export function runTrapAction(shell: Shell, signal: number, action: List | ShellFunction): void {
  const runtime = shell.service(Runtime);
  const synchronous = signal === pseudoSignals.EXIT || signal >= pseudoSignals.ZERR;
  if (shell.flow === Flow.Abandon || (synchronous && runtime.trapDepth > 0)) return;
  const { flow, status, loopsToLeave, pipeStatuses, lastPipelineStatus, lastArgument, line, constructs } = shell;
  const { testDepth, finalCommand, failureTrapped } = runtime;
  shell.flow = Flow.Normal;
  shell.constructs = [];
  runtime.finalCommand = undefined;
  runtime.trapDepth++;
  try {
    if ('kind' in action) runCode(shell, action);
    else runFunction(shell, signal, action);
  } finally {
    runtime.trapDepth--;
    runtime.testDepth = testDepth;
    runtime.finalCommand = finalCommand;
    runtime.failureTrapped = failureTrapped;
    shell.pipeStatuses = pipeStatuses;
    shell.lastPipelineStatus = lastPipelineStatus;
    shell.lastArgument = lastArgument;
    shell.line = line;
    shell.constructs = constructs;
  }
  if (divertsFlow(shell.flow)) return;
  shell.flow = flow;
  shell.status = status;
  shell.loopsToLeave = loopsToLeave;
}

/** An error in a trap stays in the trap. */
function divertsFlow(flow: Flow): boolean {
  return flow !== Flow.Normal && flow !== Flow.Error;
}

function runCode(shell: Shell, code: List): void {
  shell.evalContext.push('trap');
  shell.service(Compiler).trap(code)();
  shell.evalContext.pop();
}

function runFunction(shell: Shell, signal: number, fn: ShellFunction): void {
  const runtime = shell.service(Runtime);
  runtime.returnedAt = -1;
  const status = shell.interpreter.callFunction(fn, [String(visibleNumber(signal))]);
  if (shell.flow !== Flow.Normal || status === 0 || runtime.returnedAt !== shell.functionDepth + 1) return;
  shell.status = status;
  shell.flow = Flow.Interrupt;
}

/** Runs the DEBUG trap before a command. Says whether the command is to be run. */
export function debugBefore(shell: Shell, sublist: Sublist): boolean {
  if (shell.service(Runtime).trapDepth > 0) return true;
  const optionSwitch = shell.service(OptionSwitch);
  const { errExit } = shell.options;
  optionSwitch.force('errExit', false);
  shell.parameters.set('ZSH_DEBUG_CMD', printList({ kind: 'list', items: [{ sublist, mode: 'sync' }] }));
  runTrap(shell, pseudoSignals.DEBUG);
  shell.parameters.unset('ZSH_DEBUG_CMD');
  const skipped = shell.options.errExit;
  optionSwitch.force('errExit', errExit);
  return !skipped && shell.flow === Flow.Normal;
}

/** What follows a failed command: the ZERR trap, ERR_RETURN and ERR_EXIT. */
export function noteFailure(shell: Shell, runtime: Runtime): void {
  const { options } = shell;
  if (shell.flow > Flow.Error) return;
  if (runtime.testDepth === 0 && !runtime.failureTrapped) {
    runtime.failureTrapped = true;
    runTrap(shell, pseudoSignals.ZERR);
  }
  if (!options.errExit && !options.errReturn) return;
  const canReturn = options.interactive || shell.functionDepth > 0 || runtime.sourceDepth > 0;
  const returns = options.errReturn && canReturn && runtime.testDepth === runtime.functionTestDepth;
  if (runtime.testDepth === 0 && (options.errExit || !returns)) shell.interpreter.exit(shell.status);
  if (returns && shell.flow < Flow.Return) shell.flow = Flow.Return;
}
