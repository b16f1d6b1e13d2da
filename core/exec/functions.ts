// Calling functions.
import {
  type Binding,
  Flow,
  type Frame,
  ModuleHooks,
  OptionSwitch,
  type Options,
  pseudoSignals,
  type Runnable,
  sameStickyEmulation,
  type Shell,
  ShellError,
  type ShellFunction,
  Traps,
  Unwind,
} from '../state/index.ts';
import { loadFunction } from './autoload.ts';
import { Compiler } from './compiler.ts';
import { ANONYMOUS } from './definitions.ts';
import { exitShell } from './exit.ts';
import { compileRedirections, withRedirections } from './redirections/index.ts';
import { Runtime } from './runtime.ts';
import { runTrapAction } from './traps.ts';

/** The innermost function with a name. Anonymous functions share its tracing. */
function namedFunctionAt(innermost: Frame | undefined): ShellFunction | undefined {
  let frame = innermost;
  while (frame && (!frame.function || (frame.name === ANONYMOUS && !frame.function.trace))) frame = frame.outer;
  return frame?.function;
}

/** Calls functions and hooks. */
export class Functions {
  private readonly runtime: Runtime;
  private readonly traps: Traps;
  private readonly optionSwitch: OptionSwitch;
  private readonly hooks: ModuleHooks;
  /** The array of each hook's functions. */
  private readonly hookLists = new Map<string, Binding>();

  constructor(private readonly shell: Shell) {
    this.runtime = shell.service(Runtime);
    this.traps = shell.service(Traps);
    this.optionSwitch = shell.service(OptionSwitch);
    this.hooks = shell.service(ModuleHooks);
  }

  /** The code of a function, for a caller to keep and hand to `call`. Undefined until the function is loaded. */
  compile(fn: ShellFunction): Runnable | undefined {
    if (fn.body === undefined) return undefined;
    const compiler = this.shell.service(Compiler);
    const body = compiler.body(fn.body, fn.origin);
    if (!fn.redirections?.length) return body;
    const redirect = compileRedirections(compiler.context(fn.origin ?? 0), fn.redirections);
    return () => withRedirections(this.shell, redirect, body) ?? 1;
  }

  /** Calls `fn`, which takes `args` as its own. `beforeReturn` runs while its locals still exist. */
  call(fn: ShellFunction, args: string[], code?: Runnable, beforeReturn?: () => void): number {
    const { shell, runtime, traps } = this;
    const { parameters, options, argumentZero, scriptName, scriptFile, line, frame, sticky, constructs } = shell;
    const { disabledPatterns } = shell;
    const { positional } = parameters;
    const { functionTestDepth, finalCommand } = runtime;
    const { settings } = parameters;
    const { functionNesting: limit, optionIndex, optionOffset } = settings;
    // A `break` in a substitution among the arguments leaves nothing of the body to run.
    if (shell.flow === Flow.Break || shell.flow === Flow.Continue) return shell.status;
    if (shell.functionDepth >= limit && limit >= 0) this.refuseNesting(fn);

    shell.functionDepth++;
    if (traps.scoped) traps.enterFunction();
    parameters.enterScope();
    parameters.positional = args;
    if (!options.posixBuiltins) this.moveGetopts(1, 0);
    if (options.functionArgzero) shell.argumentZero = fn.name;
    const caller = frame?.name ?? scriptName ?? argumentZero;
    shell.frame = this.frameFor(fn, caller, line);
    shell.constructs = [];
    shell.evalContext.push('shfunc');
    runtime.functionTestDepth = runtime.testDepth;
    runtime.finalCommand = undefined;
    const emulates = fn.sticky !== undefined && !sameStickyEmulation(fn.sticky, sticky);
    let status: number;
    try {
      if (
        emulates ||
        options.xtrace ||
        fn.trace ||
        options.warnNestedVar ||
        fn.warnNestedVar ||
        options.printExitValue
      ) {
        this.adjustOptions(fn, emulates ? 'emulating' : 'as-caller');
      }
      status = code ? this.runBody(fn, code) : this.loadAndRun(fn);
      beforeReturn?.();
    } finally {
      if (shell.flow === Flow.Return) shell.flow = Flow.Normal;
      runtime.functionTestDepth = functionTestDepth;
      runtime.finalCommand = finalCommand;
      shell.evalContext.pop();
      shell.constructs = constructs;
      shell.frame = frame;
      shell.line = line;
      shell.scriptName = scriptName;
      shell.scriptFile = scriptFile;
      shell.argumentZero = argumentZero;
      shell.sticky = sticky;
      if (shell.options.localPatterns) shell.disabledPatterns = disabledPatterns;
      if (emulates) this.optionSwitch.restore(options);
      else if (shell.options !== options) this.optionSwitch.leaveFunction(options);
      parameters.leaveScope();
      parameters.positional = positional;
      if (!options.posixBuiltins) this.moveGetopts(optionIndex, optionOffset);
      shell.functionDepth--;
    }
    shell.status = status;
    if (shell.flow !== Flow.Normal && shell.flow < Flow.Return) this.confineLoopControl(options);
    if (status !== 0 && options.printExitValue) shell.diagnostics.printExitValue(status);
    if (traps.scoped) this.endTraps();
    if (shell.flow === Flow.Exit) this.finishExit();
    return shell.status;
  }

  /** Whether `callHook` may have anything to call. */
  hasHook(name: string): boolean {
    const { functions, parameters } = this.shell;
    let list = this.hookLists.get(name);
    if (list === undefined) this.hookLists.set(name, (list = parameters.binding(`${name}_functions`)));
    return functions.get(name) !== undefined || parameters.resolve(list) !== undefined || this.hooks.isHeard(name);
  }

  /** Calls the function `name` and those in `${name}_functions`, and keeps `$?`. Undefined when there are none. */
  callHook(name: string, args: readonly string[]): number | undefined {
    if (!this.hasHook(name)) return undefined;
    const { shell } = this;
    this.hooks.notify(name, args);
    const { status, pipeStatuses, lastPipelineStatus, lastArgument } = shell;
    let result: number | undefined;
    const callNamed = (functionName: string): void => {
      const fn = shell.functions.get(functionName);
      if (!fn || shell.flow >= Flow.Error) return;
      const ending = this.call(fn, [...args]);
      result = result || ending;
      Object.assign(shell, { status, pipeStatuses, lastPipelineStatus, lastArgument });
    };
    callNamed(name);
    for (const other of shell.parameters.getArray(`${name}_functions`)?.slice() ?? []) callNamed(other);
    return result;
  }

  /** Each function has its own place in its options. */
  private moveGetopts(index: number, offset: number): void {
    const { journal, parameters } = this.shell;
    const { settings } = parameters;
    if (settings.optionIndex === index && settings.optionOffset === offset) return;
    journal.remember(settings, 'optionIndex');
    journal.remember(settings, 'optionOffset');
    settings.optionIndex = index;
    settings.optionOffset = offset;
  }

  /** The message is in the name of the function that was to be called. */
  private refuseNesting(fn: ShellFunction): never {
    const { shell } = this;
    const { scriptName } = shell;
    shell.scriptName = fn.name;
    shell.diagnostics.report(new ShellError('maximum nested function level reached; increase FUNCNEST?'));
    shell.scriptName = scriptName;
    throw new Unwind();
  }

  private frameFor(fn: ShellFunction, caller: string, callerLine: number): Frame {
    const { name, file = '', line } = fn;
    return { kind: 'function', name, caller, callerLine, file, line, function: fn, outer: this.shell.frame };
  }

  private runBody(fn: ShellFunction, code: Runnable): number {
    const { shell } = this;
    shell.scriptName = fn.name;
    shell.scriptFile = fn.file;
    return this.hooks.wrappers.length === 0 ? code() : this.hooks.wrap(fn.name, code);
  }

  private loadAndRun(fn: ShellFunction): number {
    const { shell } = this;
    const loaded = fn.body ? fn : loadFunction(shell, fn);
    const code = loaded && this.compile(loaded);
    if (!loaded || !code || shell.flow >= Flow.Error) return shell.status || 1;
    if (loaded === fn) return this.runBody(fn, code);
    if (shell.frame) shell.frame = { ...shell.frame, file: loaded.file ?? '', line: loaded.line, function: loaded };
    shell.evalContext.push('loadautofunc');
    try {
      return this.runBody(loaded, code);
    } finally {
      shell.evalContext.pop();
    }
  }

  /** Sticky emulation, and the options that `functions -t`, `-T` and `-W` set for one function. */
  private adjustOptions(fn: ShellFunction, mode: 'emulating' | 'as-caller'): void {
    const { shell, optionSwitch } = this;
    if (mode === 'emulating' && fn.sticky) {
      shell.sticky = fn.sticky;
      shell.disabledPatterns = new Set();
      optionSwitch.enterSticky(fn.sticky);
    }
    const named = fn.name === ANONYMOUS ? undefined : namedFunctionAt(shell.frame?.outer);
    if (fn.trace) optionSwitch.force('xtrace', true);
    else if (named?.trace === 'shallow') optionSwitch.force('xtrace', false);
    if (fn.warnNestedVar) optionSwitch.force('warnNestedVar', true);
    else if (named?.warnNestedVar) optionSwitch.force('warnNestedVar', false);
    optionSwitch.force('printExitValue', false);
  }

  /** Under LOCAL_LOOPS, `break` and `continue` do not reach the caller's loops. */
  private confineLoopControl(callers: Options): void {
    const { shell } = this;
    if (!callers.localLoops) return;
    const warnings = shell.flow === Flow.Continue ? ['continue', 'break'] : ['break'];
    for (const word of warnings) shell.diagnostics.warn(`\`${word}' active at end of function scope`);
    shell.flow = Flow.Normal;
    shell.loopsToLeave = 0;
  }

  /** The function's EXIT trap runs in its caller's environment. */
  private endTraps(): void {
    const own = this.traps.leaveFunction(this.shell.functionDepth + 1);
    const action = own?.trap?.code ?? own?.function;
    if (action) runTrapAction(this.shell, pseudoSignals.EXIT, action);
  }

  private finishExit(): void {
    const { shell, runtime } = this;
    if (shell.functionDepth > runtime.baseFunctionDepth || shell.journal.active) return;
    exitShell(shell, runtime.exitStatus, 'exit');
  }
}
