// Redirections.
import { type Redirections, sys } from 'tzsh/module';
import { type FileOperator, RcError, type Redirection } from './nodes.ts';
import type { Rc } from './state.ts';
import { FALSE } from './status.ts';
import { compilePlain, compileWords } from './words.ts';

/** Makes redirections. If one cannot be made, it says why and returns false. */
export type Redirector = (scope: Redirections) => boolean;

const MODES: Record<FileOperator, sys.OpenFlags> = {
  '<': { read: true },
  '>': { write: true, create: true, truncate: true },
  '>>': { write: true, create: true, append: true },
};

function refuse(rc: Rc, subject: string, errno: number): false {
  rc.complainOf(subject, errno);
  return false;
}

function compileOne(rc: Rc, node: Redirection): Redirector {
  const { dialect, descriptors, code } = rc.shell;
  if (node.kind === 'duplicate') {
    const { descriptor, source } = node;
    return (scope) => {
      if (source === undefined) scope.close(descriptor);
      else if (sys.isOpen(source) && !descriptors.isInternal(source)) scope.replace(descriptor, source);
      else return refuse(rc, String(source), -sys.errno.EBADF);
      return true;
    };
  }
  const { operator } = node;
  const target = operator === '<<<' ? compilePlain(rc, node.target) : compileWords(rc, [node.target]);
  return (scope) => {
    const words = target();
    if (operator !== '<<<' && words.length !== 1) {
      throw new RcError(`${words.length === 0 ? 'null' : 'multi-word'} filename in redirection`);
    }
    const opened =
      operator === '<<<'
        ? sys.memfd(words.join(' '))
        : code.retryInterrupted(() => sys.open(words[0], MODES[operator]));
    if (opened < 0) return refuse(rc, operator === '<<<' ? 'here document' : words[0], opened);
    const held = dialect.hold(opened);
    try {
      scope.replace(node.descriptor, held);
    } finally {
      dialect.release(held);
    }
    return true;
  };
}

export function compileRedirections(rc: Rc, nodes: readonly Redirection[]): Redirector {
  const steps = nodes.map((node): Redirector => {
    const step = compileOne(rc, node);
    const isTaken = (): boolean => rc.shell.descriptors.isInternal(node.descriptor);
    return (scope) => (isTaken() ? refuse(rc, String(node.descriptor), -sys.errno.EBADF) : step(scope));
  });
  return (scope) => steps.every((step) => step(scope));
}

/** Runs `body` with the redirections in force. */
export function withRedirections(rc: Rc, redirect: Redirector, body: (scope: Redirections) => boolean): boolean {
  const scope = rc.shell.dialect.redirections();
  try {
    return redirect(scope) ? body(scope) : rc.finish(FALSE);
  } finally {
    scope.undo();
  }
}
