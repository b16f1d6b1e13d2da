// Running events again, after the user has edited them.
import { BuiltinError, Editing, Flow, type Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { quote } from '../../syntax/quote.ts';

/** `text` as `editor` leaves it, or undefined if the editor fails. The editor is shell code, and may have arguments. */
function edited(shell: Shell, editor: string, text: string): string | undefined {
  const file = sys.temporaryFile(shell.parameters.getScalar('TMPPREFIX') || '/tmp/zsh');
  if (typeof file === 'number') throw new BuiltinError(`can't open temp file: ${sys.errorText(file)}`);
  try {
    const written = sys.write(file.fd, text);
    sys.close(file.fd);
    if (written < 0) throw new BuiltinError(`can't write temp file: ${sys.errorText(written)}`);
    if (shell.interpreter.run(`${editor} ${quote(file.path)}`, 'fc') !== 0 || shell.flow !== Flow.Normal)
      return undefined;
    const result = sys.readFile(file.path);
    if (typeof result === 'number') throw new BuiltinError(`can't open ${file.path}: ${sys.errorText(result)}`);
    return result;
  } finally {
    sys.unlink(file.path);
  }
}

/** Has `text` edited, unless the editor is `-`, then shows it and leaves it as the shell's next input. */
export function editAndRun(shell: Shell, named: string | undefined, text: string): number {
  const { parameters, options } = shell;
  const editor = named ?? (parameters.getScalar('FCEDIT') || parameters.getScalar('EDITOR') || 'vi');
  const result = editor === '-' ? text : edited(shell, editor, text);
  if (result === undefined) return 1;
  if (result === '') return 0;
  const lines = result.endsWith('\n') ? result : `${result}\n`;
  shell.output.write(2, lines);
  if (!options.interactive || !options.shinStdin || shell.subshellDepth > 0) return shell.interpreter.run(lines, 'fc');
  shell.service(Editing).pendingLines.push(lines);
  return 0;
}
