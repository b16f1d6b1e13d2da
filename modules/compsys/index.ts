// tzsh/compsys: the engine of our own completion system. `compsys NAME ARGUMENT...` does the work of the function NAME;
// `compinit` defines each such function as that one line, so that users can wrap or replace it like any other.
import { builtin, BuiltinError, defineModule, type ModuleShell } from 'tzsh/module';
import { requireCompletion } from 'tzsh/zsh/complete';
import { approximate, correct } from './completers/approximate.ts';
import { complete } from './completers/complete.ts';
import { expand } from './completers/expand.ts';
import { ignored, match, prefix } from './completers/retries.ts';
import { dispatch, normal } from './control/dispatch.ts';
import { description, message, setup } from './control/heading.ts';
import { mainComplete } from './control/main.ts';
import { allLabels, nextLabel, requested, tags, wanted } from './control/tags.ts';
import { files } from './files/files.ts';
import { pathFiles } from './files/path-files.ts';
import { Run, type Utility } from './run.ts';
import { compaudit } from './setup/audit.ts';
import { compdef } from './setup/compdef.ts';
import { compdump, compinit } from './setup/compinit.ts';
import { Stopped } from './shell-code.ts';
import { alternative } from './utilities/actions.ts';
import { completeArguments } from './utilities/arguments.ts';
import { describe } from './utilities/describe.ts';
import { multiParts, separateParts } from './utilities/parts.ts';
import { values } from './utilities/values.ts';

const utilities: Readonly<Record<string, Utility>> = {
  _all_labels: allLabels,
  _alternative: alternative,
  _approximate: approximate,
  _arguments: completeArguments,
  _complete: complete,
  _correct: correct,
  _describe: describe,
  _description: description,
  _dispatch: dispatch,
  _expand: expand,
  _files: files,
  _ignored: ignored,
  _main_complete: mainComplete,
  _match: match,
  _message: message,
  _multi_parts: multiParts,
  _next_label: nextLabel,
  _normal: normal,
  _path_files: pathFiles,
  _prefix: prefix,
  _requested: requested,
  _sep_parts: separateParts,
  _setup: setup,
  _tags: tags,
  _values: values,
  _wanted: wanted,
};

const compsys = builtin({ keeps: 'both', operands: [1, Infinity] }, ({ shell, out, operands: [name, ...args] }) => {
  const commands: Record<string, (shell: ModuleShell, args: string[]) => boolean> = {
    compaudit: () => compaudit(shell, args, out),
    compdef,
    compdump,
    compinit: () => compinit(shell, args, Object.keys(utilities)),
  };
  try {
    if (Object.hasOwn(commands, name)) return Number(!commands[name](shell, args));
    if (!Object.hasOwn(utilities, name)) throw new BuiltinError(`no such function: ${name}`);
    const result = utilities[name](Run.of(shell, requireCompletion()), args);
    return typeof result === 'number' ? result : Number(!result);
  } catch (thrown) {
    if (thrown instanceof Stopped) return 1;
    throw thrown;
  }
});

export default defineModule({ strings: 'bytes', builtins: { compsys } });
