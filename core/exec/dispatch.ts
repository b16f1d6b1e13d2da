// The long way through a simple command: modifiers, redirections, assignments and tracing around what it runs.
import { compileTemporaryAssignment } from '../expand/assignment/index.ts';
import {
  type Builtin,
  type Declaration,
  FatalError,
  Flow,
  JobTable,
  type Shell,
  ShellError,
  type ShellFunction,
  TemporaryAssignments,
  Unwind,
} from '../state/index.ts';
import { type DeclarationCommand, printJobText, type SimpleCommand } from '../syntax/index.ts';
import { quote } from '../syntax/quote.ts';
import { compileAssignments } from './assignments.ts';
import { runBuiltin } from './builtin.ts';
import { Compiler } from './compiler.ts';
import { Functions } from './functions.ts';
import { JobControl } from './jobs/control.ts';
import { waitInForeground } from './jobs/waiting.ts';
import { Call, resolve, type Target } from './modifiers.ts';
import { findExternal, isProgram } from './path.ts';
import { runProgram } from './program.ts';
import { failCommand, recover } from './recovery.ts';
import { compileRedirections, type RedirectionScope, withRedirections } from './redirections/index.ts';
import type { Context } from './runtime.ts';
import { Subshells } from './subshell.ts';
import { traceLine, tracePrefix, traceWords, traceWrite } from './trace.ts';

/**
 * What becomes of the assignments before a command: `made` for good already, in force while it runs and `exported` or
 * `unexported`, exported and `kept` afterwards, or exported to a `program`.
 */
type Reach = 'made' | 'exported' | 'unexported' | 'kept' | 'program';

type Redirect = (scope: RedirectionScope) => void;

/** A change of user or group may not be undone, so a program that is given one needs a process to make it in. */
const IDENTITY = new Set(['UID', 'EUID', 'GID', 'EGID', 'USERNAME']);

function traceDeclaration({ name, value }: Declaration): string {
  if (typeof value === 'string') return `${quote(name)}=${quote(value)}`;
  const elements = value.map((element) =>
    typeof element === 'string' ? ` ${quote(element)}` : ` [${quote(element.key)}]=${quote(element.value)}`,
  );
  return `${quote(name)}=(${elements.join('')} )`;
}

function traceText({ name, args, declarations }: Call): string {
  const words = args.map((word, index) => {
    const declaration = declarations?.[index];
    return declaration ? traceDeclaration(declaration) : traceWords([word]);
  });
  return [name === '[' ? name : traceWords([name]), ...words].join(' ');
}

/** `$_` for a command: its last word that the parser did not read as an assignment. */
export function lastWord(name: string, args: readonly string[], declarations: Call['declarations']): string {
  let index = args.length - 1;
  while (index >= 0 && declarations?.[index] !== undefined) index--;
  return index < 0 ? name : args[index];
}

/** The command that redirections on their own stand for. */
function nullCommand(shell: Shell, node: SimpleCommand | DeclarationCommand): string {
  const { options, parameters } = shell;
  if (options.shNullcmd && !options.cshNullcmd) return ':';
  const command = parameters.getScalar('NULLCMD');
  if (!command || options.cshNullcmd) throw new ShellError('redirection with no command');
  const reads = node.redirections.length === 1 && node.redirections[0].operator === '<';
  return (reads && parameters.getScalar('READNULLCMD')) || command;
}

/** Runs one simple command, whatever its words turn out to be. */
export class Dispatcher {
  private readonly shell: Shell;
  private readonly redirect: Redirect | undefined;
  private joined: { readonly function: ShellFunction; readonly redirect: Redirect } | undefined = undefined;
  private readonly temporaries: ReturnType<typeof compileTemporaryAssignment>[];
  private lasting: ((traceTo: number) => void) | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly node: SimpleCommand | DeclarationCommand,
  ) {
    const { shell } = context;
    this.shell = shell;
    this.redirect = node.redirections.length > 0 ? compileRedirections(context, node.redirections, node) : undefined;
    this.temporaries = node.assignments.map((assignment) => compileTemporaryAssignment(shell, assignment));
  }

  /** Runs `call`. Without one, only the assignments and redirections are left. */
  run(call: Call | undefined): number {
    const { shell, node } = this;
    if (!call && node.assignments.length === 0 && node.redirections.length > 0) {
      return this.run(new Call(nullCommand(shell, node), []));
    }
    if (!call) return this.redirected((scope) => this.assignOnly(scope)) ?? 1;
    shell.lastArgument = lastWord(call.name, call.args, call.declarations);
    const target = this.findTarget(call);
    if (call.only === 'builtin' && !target.builtin && !call.empty) {
      return failCommand(shell, new ShellError(`no such builtin: ${call.name}`));
    }
    const special = shell.options.posixBuiltins && !call.only && target.builtin?.special === true;
    const onlyNamesDescriptors = call.empty && node.redirections.every(({ variable }) => variable !== undefined);
    const isExternal = !target.function && !target.builtin && !call.empty;
    // A subshell that ends with this program has no process to give up.
    if (isExternal && shell.journal.active && this.context.runtime.finalCommand === node) call.replaces = false;
    if (call.replaces && !onlyNamesDescriptors) shell.journal.leaveProcess();
    const status = isExternal
      ? this.runAsProgramSafely(call)
      : this.redirected(
          (scope) => this.runInShell(call, target, scope, special ? 'special' : 'regular'),
          this.redirectionsFor(target),
        );
    if (status === undefined && (special || (shell.options.posixBuiltins && call.replaces))) this.failFatally();
    if (status !== undefined && call.replaces && !call.empty && !isExternal) shell.interpreter.exit(status);
    return status ?? 1;
  }

  /** A word that names a job, or under AUTO_CD a folder, stands for the builtin that goes there. */
  private findTarget(call: Call): Target {
    const { shell } = this;
    // A reserved word reaches its builtin even when that is disabled.
    const target = call.declarations ? { builtin: shell.builtins.find(call.name) } : resolve(shell, call);
    if (target.function || target.builtin || call.empty || call.only) return target;
    const implied = this.impliedCommand(call);
    if (!implied) return target;
    [call.name, ...call.args] = implied;
    return { builtin: shell.builtins.find(call.name) };
  }

  private impliedCommand({ name, args }: Call): string[] | undefined {
    const { options } = this.shell;
    if (name.startsWith('%')) return ['fg', name, ...args];
    if (args.length > 0 || this.redirect) return undefined;
    const jobs = options.autoResume ? this.shell.service(JobTable).list() : [];
    if (jobs.some((job) => job.text.startsWith(name))) return ['fg', `%${name}`];
    const folder = options.autoCd && options.shinStdin ? this.context.runtime.autoCdTarget?.(name) : undefined;
    if (folder === undefined || isProgram(findExternal(this.shell, name) ?? '')) return undefined;
    return ['cd', '--', folder];
  }

  /** The redirections in a function's definition follow those of its call, and can form multios with them. */
  private redirectionsFor({ function: fn }: Target): Redirect | undefined {
    const { context, node } = this;
    if (!fn?.redirections?.length) return this.redirect;
    if (this.joined?.function !== fn) {
      const redirect = compileRedirections(context, [...node.redirections, ...fn.redirections], node);
      this.joined = { function: fn, redirect };
    }
    return this.joined.redirect;
  }

  /** An error inside is reported while the redirections still stand. */
  private redirected(
    body: (scope: RedirectionScope | undefined) => number,
    redirect = this.redirect,
  ): number | undefined {
    const { shell } = this;
    if (!redirect) return body(undefined);
    return withRedirections(shell, redirect, (scope) => {
      try {
        return body(scope);
      } catch (error) {
        if (!(error instanceof ShellError)) throw error;
        return recover(shell, error);
      }
    });
  }

  private assignOnly(scope: RedirectionScope | undefined): number {
    const { shell, node } = this;
    if (node.assignments.length > 0 || shell.options.xtrace) {
      (this.lasting ??= compileAssignments(shell, node.assignments))(scope?.original(2) ?? 2);
    }
    return shell.substitutionStatus;
  }

  private runInShell(
    call: Call,
    target: Target,
    scope: RedirectionScope | undefined,
    kind: 'special' | 'regular',
  ): number {
    const { shell } = this;
    const { function: fn, builtin } = target;
    if (call.empty && call.replaces) scope?.keep();
    const lasts = kind === 'special' || (call.empty && (shell.options.posixBuiltins || !call.replaces));
    if (lasts && this.temporaries.length > 0) this.assignOnly(scope);
    const reach: Reach = lasts ? 'made' : builtin ? 'unexported' : shell.options.posixBuiltins ? 'kept' : 'exported';
    return this.withAssignments(call, scope, reach, () => {
      if (builtin?.special && call.only === 'no-function') return this.runDemoted(builtin, call, scope);
      if (builtin) return this.runAsBuiltin(builtin, call, scope);
      if (!fn) return 0;
      const { lastArgument } = shell;
      const code = fn.redirections?.length && fn.body ? shell.service(Compiler).body(fn.body, fn.origin) : undefined;
      const status = shell.service(Functions).call(fn, call.args, code);
      shell.lastArgument = lastArgument;
      return status;
    });
  }

  /** After `command`, POSIX has an error in a special builtin fail only that command. */
  private runDemoted(builtin: Builtin, call: Call, scope: RedirectionScope | undefined): number {
    const { shell, runtime } = this.context;
    const { demotedAt } = runtime;
    let status: number;
    runtime.demotedAt = shell.evalContext.length;
    try {
      status = this.runAsBuiltin(builtin, call, scope);
    } catch (error) {
      if (!(error instanceof ShellError || error instanceof Unwind)) throw error;
      status = recover(shell, error);
    } finally {
      runtime.demotedAt = demotedAt;
    }
    if (shell.flow === Flow.Error) shell.flow = Flow.Normal;
    return status;
  }

  private runAsBuiltin(builtin: Builtin, call: Call, scope: RedirectionScope | undefined): number {
    const { shell, runtime } = this.context;
    const { redirectedBuiltin, tracing } = runtime;
    if (scope) runtime.redirectedBuiltin = { scope, depth: shell.evalContext.length };
    if (scope && shell.options.xtrace && tracing?.functionDepth !== shell.functionDepth) {
      runtime.tracing = { descriptor: scope.original(2), functionDepth: shell.functionDepth };
    }
    try {
      return runBuiltin(shell, builtin, call.name, call.args, call.declarations);
    } finally {
      runtime.redirectedBuiltin = redirectedBuiltin;
      runtime.tracing = tracing;
    }
  }

  private runAsProgramSafely(call: Call): number | undefined {
    const { shell, node } = this;
    if (call.replaces || !node.assignments.some(({ name }) => IDENTITY.has(name))) return this.runAsProgram(call);
    shell.journal.beforeWaiting();
    const job = shell.service(JobControl).create('foreground');
    const body = (): number => this.runAsProgram(call) ?? 1;
    const describe = (): string => printJobText(node);
    const status = shell.service(Subshells).run({ body, job, describe, finalCommand: node, timing: 'awaited' });
    return status ?? waitInForeground(shell, job)[0];
  }

  /** In zsh all this happens in a child, so no error in it can do more than fail the command. */
  private runAsProgram(call: Call): number | undefined {
    const { shell, context, node, redirect } = this;
    const run = (scope?: RedirectionScope): number =>
      this.withAssignments(call, scope, 'program', () => runProgram(context, node, call, scope));
    try {
      return redirect ? withRedirections(shell, redirect, run, call.replaces ? 'shell' : 'child') : run();
    } catch (error) {
      if (!(error instanceof ShellError) || call.replaces) throw error;
      return failCommand(shell, error);
    }
  }

  private withAssignments(call: Call, scope: RedirectionScope | undefined, reach: Reach, run: () => number): number {
    const { shell } = this;
    const assignments = reach === 'made' ? [] : this.temporaries;
    const traceTo = shell.options.xtrace && !call.empty ? (scope?.original(2) ?? 2) : undefined;
    const trace = traceTo === undefined ? undefined : (text: string): void => traceWrite(shell, text, traceTo);
    const temporary = assignments.length > 0 ? new TemporaryAssignments(shell.parameters) : undefined;
    try {
      if (temporary) {
        trace?.(tracePrefix(shell));
        for (const assign of assignments) assign(temporary, trace, reach === 'unexported' ? reach : 'exported');
      }
      // A program shares its line with its assignments.
      if (trace && temporary && reach === 'program') trace(`${traceText(call)}\n`);
      else if (trace) traceLine(shell, traceText(call), traceTo);
      return run();
    } finally {
      if (reach !== 'kept') temporary?.restore();
    }
  }

  /** POSIX has a special builtin's failure end a script. */
  private failFatally(): void {
    const { shell } = this;
    if (shell.flow !== Flow.Normal) return;
    shell.flow = Flow.Error;
    throw new FatalError('');
  }
}
