// Simple commands with no words: assignments, and redirections on their own.
import { compileAssignment } from '../expand/assignment/index.ts';
import type { Runnable, Shell } from '../state/index.ts';
import type { Assignment, SimpleCommand } from '../syntax/index.ts';
import { recordStatus } from './command.ts';
import { Dispatcher } from './dispatch.ts';
import type { Context } from './runtime.ts';
import { tracePrefix, traceWrite } from './trace.ts';

/** Compiles assignments that last. The result takes the descriptor for their trace. */
export function compileAssignments(shell: Shell, nodes: readonly Assignment[]): (traceTo: number) => void {
  const assignments = nodes.map((node) => compileAssignment(shell, node));
  return (traceTo) => {
    if (!shell.options.xtrace) {
      for (let index = 0; index < assignments.length; index++) assignments[index]();
      return;
    }
    traceWrite(shell, tracePrefix(shell), traceTo);
    try {
      for (const assign of assignments) assign((text) => traceWrite(shell, text, traceTo));
    } finally {
      traceWrite(shell, '\n', traceTo);
    }
  };
}

/** Compiles a simple command that has no words. */
export function compileWithoutWords(context: Context, node: SimpleCommand): Runnable {
  const { shell } = context;
  if (node.redirections.length > 0) {
    const dispatcher = new Dispatcher(context, node);
    return () => {
      shell.substitutionStatus = 0;
      return recordStatus(shell, dispatcher.run(undefined));
    };
  }
  const assign = compileAssignments(shell, node.assignments);
  return () => {
    shell.substitutionStatus = 0;
    assign(2);
    shell.lastArgument = '';
    return shell.substitutionStatus;
  };
}
