// zsh/ksh93: `nameref`, and the parameters in the `.sh` namespace.
import { arrayParameter, declarationBuiltin, defineModule, type ModuleShell, referenceParameter } from 'tzsh/module';

const ESCAPE = '\x1b';

function matches({ parameters, options }: ModuleShell): readonly string[] {
  const groups = parameters.getArray('match') ?? [];
  return options.current.kshArrays ? [parameters.get('MATCH') ?? '', ...groups] : groups;
}

/** In a widget: the keys that called it, and under `vared` what is being edited. */
function declareEditorState({ parameters, options }: ModuleShell): void {
  if (parameters.get('WIDGET') === undefined) return;
  parameters.declareLocal('.sh.edchar', parameters.get('KEYS') ?? '');
  parameters.declareLocal('.sh.edmode', options.current.vi && parameters.get('KEYMAP') === 'main' ? ESCAPE : '');
  const edited = /^([^[]+)(?:\[(.*)\])?$/s.exec(parameters.get('ZLE_VARED') ?? '');
  if (edited === null) return;
  parameters.declareLocal('.sh.name', edited[1]);
  if (edited[2] !== undefined) parameters.declareLocal('.sh.subscript', edited[2]);
  parameters.declareReference('.sh.value', 'BUFFER');
}

export default defineModule({
  strings: 'bytes',
  undoable: true,
  builtins: { nameref: declarationBuiltin({ letters: 'gpru', implied: 'n' }) },
  parameters: {
    '.sh.command': referenceParameter('ZSH_DEBUG_CMD'),
    '.sh.edcol': referenceParameter('CURSOR'),
    '.sh.edtext': referenceParameter('BUFFER'),
    '.sh.file': referenceParameter('ZSH_SCRIPT'),
    '.sh.lineno': referenceParameter('LINENO'),
    '.sh.match': arrayParameter({ standing: 'special', get: matches }),
    '.sh.subshell': referenceParameter('ZSH_SUBSHELL'),
    '.sh.version': referenceParameter('ZSH_PATCHLEVEL'),
  },
  wrapFunctions(shell, name, run) {
    if (shell.options.current.emulation === 'ksh') {
      shell.parameters.declareLocal('.sh.fun', name);
      shell.parameters.declareLocal('.sh.level', String(shell.functions.depth));
      declareEditorState(shell);
    }
    return run();
  },
});
