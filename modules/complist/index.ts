// zsh/complist: completion lists in colour, scrolling, and menu selection.
import { defineModule, type ModuleShell } from 'tzsh/module';
import { type LineState, type Session, sessionOf } from 'tzsh/zsh/complete';
import type { CompletionRequest } from 'tzsh/zsh/zle';
import { printList } from './scrolling.ts';
import { type SelectionMemory, Selector } from './selection/selector.ts';

const COMMON_KEYS = {
  '\t': 'complete-word',
  '\n': 'accept-line',
  '\r': 'accept-line',
  '\x1b[B': 'down-line-or-history',
  '\x1bOB': 'down-line-or-history',
};
const KEYMAPS = {
  listscroll: { ...COMMON_KEYS, ' ': 'complete-word' },
  menuselect: {
    ...COMMON_KEYS,
    '\x1b[A': 'up-line-or-history',
    '\x1bOA': 'up-line-or-history',
    '\x1b[C': 'forward-char',
    '\x1bOC': 'forward-char',
    '\x1b[D': 'backward-char',
    '\x1bOD': 'backward-char',
  },
};

/** Whether `$MENUSELECT` asks for selection among the matches of the menu that has just begun. */
function wantsSelection(shell: ModuleShell, { trial }: Session): boolean {
  const least = shell.parameters.get('MENUSELECT');
  return least !== undefined && (trial?.choices.all.length ?? 0) >= (Number.parseInt(least) || 0);
}

function setUp(shell: ModuleShell): void {
  const session = sessionOf(shell);
  const { editor } = session;
  const memory: SelectionMemory = { lastSearch: '' };
  let isForced = false;

  function select(request: CompletionRequest, original: LineState, status: number): number {
    if (!session.trial?.choices.matches.returnsToPrompt) return status;
    if (status !== 0) editor.display.beep();
    return new Selector(shell, session, request, original, memory).run();
  }

  session.extension = {
    print: (request) => printList(shell, request),
    menuStarted: (request, original, status) =>
      isForced || wantsSelection(shell, session) ? select(request, original, status) : status,
  };
  shell.modules.onUnload(() => (session.extension = undefined));

  for (const [name, bindings] of Object.entries(KEYMAPS)) {
    const keymap = editor.keymaps.get(name) ?? editor.keymaps.add(shell, name);
    for (const [keys, widget] of Object.entries(bindings)) keymap.bind(keys, widget);
  }
  editor.widgets.add(shell, 'menu-select', {
    completes: true,
    keepsMenu: true,
    keepsSuffix: true,
    run(_, args) {
      const request = {
        style: 'menu-complete',
        functionName: editor.completionFunction,
        args,
        wouldInsertTab: false,
      } as const;
      if (session.trial?.isMenu) return select(request, session.trial.line, 0);
      isForced = true;
      try {
        return session.complete(request);
      } finally {
        isForced = false;
      }
    },
  });
}

export default defineModule({ strings: 'bytes', setUp });
