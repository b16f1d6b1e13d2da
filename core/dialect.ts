// Starting the shell in a language that a module supplies.
import { attempt, JobControl, readInputLine } from './exec/index.ts';
import { LineReader } from './interactive/lines.ts';
import { Registry } from './registry/index.ts';
import type { DialectStart } from './sdk/index.ts';
import { OptionSwitch, type Shell, ShellError, SignalActions, Terminal } from './state/index.ts';
import * as sys from './sys/index.ts';

function becomeInteractive(shell: Shell, inherited: sys.InheritedState): void {
  const options = shell.service(OptionSwitch);
  options.force('interactive', true);
  shell.service(SignalActions).start(inherited.ignoredSignals);
  if (!sys.isatty(0)) return;
  for (const name of ['zle', 'monitor'] as const) options.force(name, true);
  shell.service(JobControl).restart();
  shell.service(Terminal).noteSize();
  shell.service(Terminal).adoptModes();
}

function readLine(shell: Shell, prompt: string, previousLines: string): string | undefined {
  if (previousLines === '') attempt(shell, () => shell.service(JobControl).reportChanges());
  const { editor } = shell.service(LineReader);
  if (!editor) {
    shell.output.write(2, prompt);
    return readInputLine(shell, 0);
  }
  // The prompt is plain text, in which only colours and the like take no room.
  const sequence = new RegExp(`${'\x1b'}\\[[0-9;]*[A-Za-z]`, 'g');
  const literal = prompt.replaceAll('%', '%%').replace(sequence, '%{$&%}');
  const context = previousLines === '' ? 'start' : 'cont';
  // The editor takes its prompt from the parameter each time that it draws it.
  shell.parameters.set(context === 'start' ? 'PS1' : 'PS2', literal);
  return editor.readLine({ prompt: literal, rightPrompt: '', context, previousLines });
}

/** Loads the module `name`, and runs its dialect with the command line `argv`. Returns the exit status. */
export function runDialect(shell: Shell, name: string, argv: readonly string[], inherited: sys.InheritedState): number {
  const registry = shell.service(Registry);
  registry.load(name);
  const module = registry.records.ensure(name).instance;
  const start: DialectStart = {
    argv,
    environment: inherited.environment,
    becomeInteractive: () => becomeInteractive(shell, inherited),
    readLine: (prompt, previousLines) => readLine(shell, prompt, previousLines),
  };
  const status = module?.runDialect(start);
  if (status === undefined) throw new ShellError(`no such dialect: ${name}`);
  return status;
}
