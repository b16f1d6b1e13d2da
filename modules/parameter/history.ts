import {
  arrayParameter,
  associationParameter,
  type HistoryEvent,
  type ModuleShell,
  type ParameterFeature,
} from 'tzsh/module';

/** The newest first. As in zsh, the current event is left out, which in a script is the last that it added. */
function earlierEvents({ history }: ModuleShell): HistoryEvent[] {
  const current = history.commandNumber || history.nextNumber - 1;
  return history
    .events()
    .filter((event) => event.number < current)
    .reverse();
}

/** The words of the line being edited, or else of the command being run. */
function currentWords({ editing, history, parameters }: ModuleShell): string[] {
  const line = parameters.describe('BUFFER')?.endsWith('special') ? parameters.get('BUFFER') : undefined;
  return line === undefined ? history.words(history.commandNumber) : editing.tokens(line).map((token) => token.text);
}

/** The parameters that show the history. */
export const historyParameters: Record<string, ParameterFeature> = {
  history: associationParameter({
    get: (shell, key) => (/^\d+$/.test(key) ? shell.history.get(Number(key))?.text : undefined),
    keys: (shell) => earlierEvents(shell).map((event) => String(event.number)),
  }),
  historywords: arrayParameter({
    get: (shell) => [
      ...currentWords(shell).reverse(),
      ...earlierEvents(shell).flatMap((event) => shell.history.words(event.number).reverse()),
    ],
  }),
};
