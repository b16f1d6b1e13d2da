// Simple commands: a function, a builtin or a program, with its redirections.
import { builtins } from './builtins.ts';
import type { Position } from './commands.ts';
import type { List, SimpleCommand } from './nodes.ts';
import { isPattern } from './patterns.ts';
import { quote } from './printer.ts';
import { isAbsolute, replaceShell, runProgram, runSubshell } from './programs.ts';
import { compileRedirections, withRedirections } from './redirections.ts';
import type { Rc, Runnable } from './state.ts';
import { TRUE } from './status.ts';
import { compileWords, embedsCode } from './words.ts';

export function namesProgram(rc: Rc, name: string): boolean {
  return isAbsolute(name) || (!rc.names.find(name)?.function && !builtins.has(name));
}

/** Whether a command is the builtin `echo`, which changes nothing and so never needs a subshell. */
export function namesEcho(rc: Rc, name: string): boolean {
  return name === 'echo' && !rc.names.find(name)?.function;
}

/** Runs a command whose words have been expanded. */
export function dispatch(rc: Rc, argv: List, position: Position): boolean {
  if (argv.length === 0) return rc.finish(TRUE);
  const binding = rc.names.find(argv[0]);
  if (binding?.function && !isAbsolute(argv[0]))
    return rc.call(binding, binding.function, argv.slice(1)) || rc.finish(rc.status);
  const builtin = builtins.get(argv[0]);
  if (builtin) return rc.finish(builtin(rc, argv.slice(1)));
  const replaces = position === 'last' && !rc.names.find('sigexit')?.function;
  return rc.finish(replaces ? replaceShell(rc, argv) : runProgram(rc, argv));
}

function compileRedirected(rc: Rc, node: SimpleCommand, position: Position): (argv: List) => boolean {
  const redirect = compileRedirections(rc, node.redirections);
  return (argv) => {
    if (argv.length === 1 && argv[0] === 'exec') {
      return withRedirections(rc, redirect, (scope) => {
        scope.keep();
        return rc.finish(TRUE);
      });
    }
    const run = (place: Position): boolean => withRedirections(rc, redirect, () => dispatch(rc, argv, place));
    const isHarmless = argv.length === 0 || argv[0] === 'exec' || namesEcho(rc, argv[0]) || namesProgram(rc, argv[0]);
    if (isHarmless || position === 'last') return run(position);
    // A function or a builtin that has redirections runs in a subshell.
    return rc.finish(
      runSubshell(
        rc,
        () => run('last'),
        () => argv.join(' '),
      ),
    );
  };
}

function compileGeneral(rc: Rc, node: SimpleCommand, position: Position): Runnable {
  const words = compileWords(rc, node.words);
  const run =
    node.redirections.length > 0 ? compileRedirected(rc, node, position) : (argv: List) => dispatch(rc, argv, position);
  return () => {
    rc.line = node.line;
    const kept = rc.branches.length;
    try {
      const argv = words();
      if (rc.traces && argv.length > 0) rc.complain(argv.map(quote).join(' '));
      return run(argv);
    } finally {
      if (rc.branches.length > kept) rc.closeBranches(kept);
    }
  };
}

export function compileSimple(rc: Rc, node: SimpleCommand, position: Position): Runnable {
  const general = compileGeneral(rc, node, position);
  const [first, ...rest] = node.words;
  if (node.redirections.length > 0 || first.kind !== 'text' || isPattern(first) || isAbsolute(first.text))
    return general;
  if (rest.some(embedsCode)) return general;
  // A call by a literal name needs no look-up, and no copy of its arguments.
  const binding = rc.names.bind(first.text);
  const builtin = builtins.get(first.text);
  const args = compileWords(rc, rest);
  return () => {
    if (rc.traces) return general();
    rc.line = node.line;
    if (binding.function) return rc.call(binding, binding.function, args()) || rc.finish(rc.status);
    return builtin ? rc.finish(builtin(rc, args())) : general();
  };
}
