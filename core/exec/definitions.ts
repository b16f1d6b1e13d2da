// Defining functions, and anonymous ones.
import { compileFields } from '../expand/index.ts';
import { lineInFile, newFunction, type Runnable, type Shell, type ShellFunction, Traps } from '../state/index.ts';
import type { AnonymousFunction, FunctionDefinition } from '../syntax/index.ts';
import { Functions } from './functions.ts';
import type { Context } from './runtime.ts';
import { traceLine, traceWords } from './trace.ts';

function create(shell: Shell, name: string, node: FunctionDefinition | AnonymousFunction): ShellFunction {
  const running = shell.frame?.function;
  // A function that redefines itself stays traced.
  const inherited = running?.name === name && node.kind === 'function' ? running.trace : undefined;
  return newFunction({
    name,
    body: node.body,
    redirections: node.kind === 'function' && node.redirections.length > 0 ? node.redirections : undefined,
    file: shell.scriptFile,
    // zsh counts one line too many in `eval`.
    line: lineInFile(shell.frame, shell.line) + Number(shell.frame?.kind === 'eval'),
    origin: node.line,
    sticky: shell.sticky,
    trace: node.traced ? 'shallow' : inherited,
  });
}

/** Compiles the definition of one or more functions. */
export function compileDefinition({ shell }: Context, node: FunctionDefinition): Runnable {
  const names = compileFields(shell, node.names);
  return () => {
    for (const name of names()) {
      const isTrap = name.startsWith('TRAP');
      const previous = isTrap ? shell.functions.find(name) : undefined;
      shell.functions.set(name, create(shell, name, node));
      if (isTrap) shell.service(Traps).functionChanged(name, previous);
    }
    return 0;
  };
}

/** Compiles `() { ... } argument ...`. */
export function compileAnonymous({ shell }: Context, node: AnonymousFunction): Runnable {
  const functions = shell.service(Functions);
  const words = compileFields(shell, node.arguments);
  return () => {
    const args = words();
    const fn = create(shell, ANONYMOUS, node);
    if (shell.options.xtrace) traceLine(shell, traceWords([fn.name, ...args]));
    const lastArgument = (shell.lastArgument = args.at(-1) ?? '');
    const status = functions.call(fn, args);
    shell.lastArgument = lastArgument;
    return status;
  };
}

/** What an anonymous function is called in `$0` and in messages. */
export const ANONYMOUS = '(anon)';
