// `{name}>file` and `{name}>&-`: descriptors that a parameter holds, and that outlast their command.
import { FIRST_SHELL_DESCRIPTOR, type Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { RedirectionError } from './scope.ts';

function descriptorIn(shell: Shell, name: string): number | undefined {
  const text = shell.parameters.getScalar(name) ?? '';
  return /^\d+$/.test(text) ? Number(text) : undefined;
}

function isReadonly(shell: Shell, name: string): boolean {
  return shell.parameters.find(name)?.attributes.readonly === true;
}

function release({ descriptors }: Shell, descriptor: number): number {
  descriptors.allocated.delete(descriptor);
  descriptors.borrowed.delete(descriptor);
  return sys.close(descriptor);
}

/** Refuses a parameter that must not be given a new descriptor. Call it before anything is opened. */
export function checkAllocatable(shell: Shell, name: string): void {
  if (isReadonly(shell, name)) {
    throw new RedirectionError(`can't allocate file descriptor to readonly parameter ${name}`);
  }
  const held = descriptorIn(shell, name);
  if (!shell.options.clobber && held !== undefined && shell.descriptors.allocated.has(held)) {
    throw new RedirectionError(`can't clobber parameter ${name} containing file descriptor ${held}`);
  }
}

/** Copies `source` to a new descriptor, and sets `name` to its number. */
export function allocateNamed(shell: Shell, name: string, source: number, ownership: 'take' | 'copy'): void {
  const place = ownership === 'take' ? sys.moveAbove : sys.dupAbove;
  const descriptor = place(source, FIRST_SHELL_DESCRIPTOR, 'inherit');
  if (descriptor < 0) throw new RedirectionError(`cannot move fd ${source}: ${sys.errorText(descriptor)}`);
  const { journal, descriptors } = shell;
  descriptors.allocated.add(descriptor);
  if (journal.active) {
    const { epoch } = journal;
    descriptors.borrowed.set(descriptor, epoch);
    journal.record(() => void (descriptors.borrowed.get(descriptor) === epoch && release(shell, descriptor)));
  }
  shell.parameters.setNumber(name, descriptor);
}

/** Closes the descriptor that `name` holds. */
export function closeNamed(shell: Shell, name: string): void {
  if (isReadonly(shell, name))
    throw new RedirectionError(`can't close file descriptor from readonly parameter ${name}`);
  const descriptor = descriptorIn(shell, name);
  if (descriptor === undefined) throw new RedirectionError(`parameter ${name} does not contain a file descriptor`);
  if (shell.descriptors.isInternal(descriptor)) {
    throw new RedirectionError(`file descriptor ${descriptor} used by shell, not closed`);
  }
  if (shell.descriptors.borrowed.get(descriptor) !== shell.journal.epoch) shell.journal.leaveProcess();
  const result = release(shell, descriptor);
  if (result < 0) shell.diagnostics.warn(`failed to close file descriptor ${descriptor}: ${sys.errorText(result)}`);
}
