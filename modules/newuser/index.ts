// zsh/newuser: offers a first .zshrc to a user who has no start-up files.
import { defineModule, type ModuleShell, sys } from 'tzsh/module';
import { empty, starter } from './starter.ts';

const STARTUP_FILES = ['.zshenv', '.zprofile', '.zshrc', '.zlogin'];

function question(path: string): string {
  return `You have no start-up files. tzsh can write ${path} for you.

  y  Write a short one: history, completion, colours and suggestions
  n  Write an empty one, so that this is not asked again
  q  Write nothing for now

Type a letter and press Enter [q]: `;
}

/** Makes a file that does not exist yet, whole or not at all. */
function create(path: string, content: string): number {
  const descriptor = sys.open(path, { write: true, create: true, exclusive: true, closeOnExec: true });
  if (descriptor < 0) return descriptor;
  const outcome = sys.write(descriptor, content);
  sys.close(descriptor);
  if (outcome < 0) sys.unlink(path);
  return outcome;
}

function offerStarter(shell: ModuleShell): void {
  const { parameters, descriptors } = shell;
  const { emulation, interactive } = shell.options.current;
  const folder = parameters.get('ZDOTDIR') ?? parameters.get('HOME');
  if (emulation !== 'zsh' || !interactive || !sys.isatty(0) || !sys.isatty(1)) return;
  if (!folder || sys.access(folder, 'write') < 0) return;
  if (STARTUP_FILES.some((name) => typeof sys.lstat(`${folder}/${name}`) !== 'number')) return;
  const path = `${folder}/.zshrc`;
  descriptors.write(1, question(path));
  const answer = String(descriptors.readLine(0)).trim().toLowerCase();
  const content = /^y(es)?$/.test(answer) ? starter : /^no?$/.test(answer) ? empty : undefined;
  if (content === undefined) return;
  const outcome = create(path, content);
  if (outcome < 0) shell.warn(`can't write ${path}: ${sys.errorText(outcome)}`);
  else descriptors.write(1, `Wrote ${path}.\n`);
}

export default defineModule({ strings: 'bytes', setUp: offerStarter });
