// `select`: a menu on standard error, and answers from standard input.
import { expandPrompt } from '../expand/prompt/index.ts';
import { Editing, Flow, type Runnable, type Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { SelectCommand } from '../syntax/index.ts';
import { readInputLine } from './input.ts';
import { compileList } from './list.ts';
import { asLoop, compileLoopWords, endsLoop } from './loops.ts';
import type { Context } from './runtime.ts';

/** Shows as many rows as fit from row `start` on, in columns. Returns the row to show next, or 0 after the last. */
function showMenu(shell: Shell, choices: readonly string[], start: number): number {
  const width = (shell.parameters.specialInteger('COLUMNS') || 80) - 1;
  const height = shell.parameters.specialInteger('LINES') || 24;
  const labels = choices.map((choice, index) => `${index + 1}) ${choice}`);
  const widest = Math.max(...choices.map((choice) => sys.countCharacters(choice))) + String(choices.length).length + 1;
  const columns = Math.floor(width / (widest + 3)) || 1;
  const columnWidth = shell.parameters.specialInteger('COLUMNS') === 0 ? widest + 3 : Math.floor(width / columns);
  const rows = Math.ceil(choices.length / columns);
  const end = Math.min(rows, start + Math.max(1, height - 2));
  let text = '';
  for (let row = start; row < end; row++) {
    for (let index = row; index < labels.length; index += rows) {
      text += labels[index] + ' '.repeat(Math.max(0, columnWidth - sys.countCharacters(labels[index])));
    }
    text += '\n';
  }
  shell.output.write(2, text);
  return end < rows ? end : 0;
}

function ask(shell: Shell): string | undefined {
  const prompt = shell.parameters.specialText('PS3');
  const { editor } = shell.service(Editing);
  if (editor && !editor.active && shell.options.interactive && shell.options.zle) {
    shell.journal.leaveProcess();
    return editor.readLine({ prompt, rightPrompt: '', context: 'select', previousLines: '' });
  }
  shell.output.write(2, expandPrompt(shell, prompt));
  return readInputLine(shell, 0);
}

/** Compiles `select`. */
export function compileSelect(context: Context, node: SelectCommand): Runnable {
  const { shell } = context;
  const words = compileLoopWords(shell, node.words);
  const body = compileList(context, node.body);
  return asLoop(shell, 'select', () => {
    const choices = words();
    if (choices.length === 0) return 0;
    let status = 0;
    for (let nextRow = showMenu(shell, choices, 0); ;) {
      const reply = ask(shell)?.replace(/\n$/, '');
      if (reply === undefined) break;
      if (reply === '') {
        nextRow = showMenu(shell, choices, nextRow);
        continue;
      }
      shell.parameters.set('REPLY', reply);
      shell.parameters.set(node.name, choices[Number.parseInt(reply, 10) - 1] ?? '');
      status = body();
      if (shell.flow !== Flow.Normal && endsLoop(shell)) return status;
    }
    shell.output.write(2, '\n');
    return status;
  });
}
