import { BuiltinError, type ModuleShell } from 'tzsh/module';

const LARGEST_INTEGER = 2 ** 31 - 1;

/** A descriptor or a size, or `usual` if none is given. */
export function wholeNumber(text: string | undefined, usual: number): number {
  if (text === undefined) return usual;
  if (!/^\d+$/.test(text) || Number(text) > LARGEST_INTEGER) throw new BuiltinError(`integer expected: ${text}`);
  return Number(text);
}

/** Refuses a name that could not be assigned to. */
export function checkName(shell: ModuleShell, name: string | undefined): void {
  if (name !== undefined && !shell.parameters.isName(name)) throw new BuiltinError(`not an identifier: ${name}`);
}
