// zsh/complete: finds the word to complete, collects matches for it, and inserts and lists them.
import { defineModule } from 'tzsh/module';
import { compadd } from './builtins/compadd.ts';
import { compset } from './builtins/compset.ts';
import { conditions } from './builtins/conditions.ts';
import { sessionOf } from './widgets/session.ts';

export { arrayFrom } from './builtins/arrays.ts';
export { resolveFolder } from './context/folder.ts';
export { addMatches, type AddSettings } from './matches/add.ts';
export type { GroupOrder } from './matches/group.ts';
export type { Element, Member } from './matching/elements.ts';
export { type Matcher, parseSpecification, type Specification } from './matching/specification.ts';
export { wordMatches } from './matching/word.ts';
export { activeCompletion, type Completion, requireCompletion } from './state/completion.ts';
export { type DefaultCompleter, setDefaultCompleter } from './widgets/default-completer.ts';

// For zsh/complist.
export { GUTTER } from './listing/grid.ts';
export { type Cell, layOut, type Layout, type Row } from './listing/layout.ts';
export { type ListRequest, printRows } from './listing/printer.ts';
export { expandFormat, widthOf } from './listing/text.ts';
export type { Match } from './matches/match.ts';
export { type LineState, type Session, sessionOf, type Trial } from './widgets/session.ts';

export default defineModule({
  strings: 'bytes',
  builtins: { compadd, compset },
  conditions,
  setUp(shell) {
    const session = sessionOf(shell);
    session.editor.setCompleter(shell, session);
  },
});
