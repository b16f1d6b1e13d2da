// Where the standard widgets get their matches, having no completion function.
import type { ModuleShell, Release } from 'tzsh/module';
import type { Completion } from '../state/completion.ts';

/** Adds the matches for a completion, which is the active one. */
export type DefaultCompleter = (completion: Completion) => void;

let current: DefaultCompleter | undefined;

/** Has `completer` used until it is released, or the module that `owner` belongs to is unloaded. */
export function setDefaultCompleter(owner: ModuleShell, completer: DefaultCompleter): Release {
  current = completer;
  return owner.modules.onUnload(() => {
    if (current === completer) current = undefined;
  });
}

/** The completer in force. If there is none, zsh/compctl is loaded to supply one. */
export function defaultCompleter(shell: ModuleShell): DefaultCompleter | undefined {
  if (current === undefined) shell.modules.load('zsh/compctl');
  return current;
}
