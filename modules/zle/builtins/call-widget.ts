// `zle widget [options] args`, whose options come after the widget's name.
import { BuiltinError } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';

interface CallOptions {
  /** Present if `-n` or `-N` was given. */
  numeric?: { readonly value: number | undefined };
  keymap?: string;
  setsWidget?: boolean;
  keepsLast?: boolean;
}

/** Takes the options off the front of `args`. */
function takeOptions(args: string[]): CallOptions {
  const options: CallOptions = {};
  while (args.at(0)?.startsWith('-')) {
    let letters = args.shift()?.slice(1) ?? '';
    if (letters === '' || letters === '-') break;
    while (letters !== '') {
      const [letter] = letters;
      letters = letters.slice(1);
      const value = (kind: string): string => {
        const text = letters || args.shift();
        if (text === undefined) throw new BuiltinError(`${kind} expected after -${letter}`);
        letters = '';
        return text;
      };
      if (letter === 'n') options.numeric = { value: Number.parseInt(value('number'), 10) || 0 };
      else if (letter === 'N') options.numeric = { value: undefined };
      else if (letter === 'K') options.keymap = value('keymap');
      else if (letter === 'w') options.setsWidget = true;
      else if (letter !== 'f') throw new BuiltinError(`unknown option: ${letter}`);
      else if (value("'nolast'") === 'nolast') options.keepsLast = true;
      else throw new BuiltinError("'nolast' expected after -f");
    }
  }
  return options;
}

/** Calls the widget that `operands` name. With none, says whether one could be called. */
export function callWidget(editor: LineEditor, operands: string[]): number {
  const { runner, keymaps, numeric, device } = editor;
  const isUsable = editor.active && !runner.inCompletion;
  const name = operands.shift();
  if (name === undefined) return Number(!isUsable);
  if (!isUsable) throw new BuiltinError('widgets can only be called when ZLE is active');
  const options = takeOptions(operands);
  const { lastName, last } = runner;
  const { selected } = keymaps;
  if (options.keymap !== undefined && !editor.selectKeymap(options.keymap))
    throw new BuiltinError(`no such keymap \`${options.keymap}'`);
  if (options.numeric) editor.numeric = options.numeric.value;
  try {
    return options.setsWidget ? runner.runAs(name, operands) : runner.run(name, operands);
  } finally {
    if (options.numeric) editor.numeric = numeric;
    if (options.keymap !== undefined) editor.selectKeymap(selected);
    if (options.keepsLast) [runner.lastName, runner.last] = [lastName, last];
    device.flush();
  }
}
