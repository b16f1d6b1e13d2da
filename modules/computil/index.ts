// zsh/computil: the builtins that zsh's `_arguments`, `_describe`, `_values`, `_tags` and `_path_files` are built on.
// Each is a thin face on a model, and the models are exported for tzsh/compsys.
import { defineModule } from 'tzsh/module';
import { comparguments } from './arguments/comparguments.ts';
import { compfiles } from './compfiles.ts';
import { compgroups, compquote } from './compquote.ts';
import { comptags, comptry } from './comptags.ts';
import { compdescribe } from './describe/compdescribe.ts';
import { compvalues } from './values/compvalues.ts';

export { Analysis, type Target } from './arguments/analysis.ts';
export {
  type ArgumentSettings,
  type Grammar,
  type OptionSpecification,
  parseGrammar,
  type Slot,
} from './arguments/grammar.ts';
export { isSameFile } from './compfiles.ts';
export { declareGroup, quoteInnermost } from './compquote.ts';
export { type Batch, type Entry, type EntrySet, type Layout, layOut, readEntries } from './describe/layout.ts';
export { indexOfUnescaped, unescape } from './scanner.ts';
export { TagOffer, type TagUse } from './tags.ts';
export { parseValues, type ValueSpecification } from './values/grammar.ts';
export { ValueReading } from './values/reading.ts';

export default defineModule({
  strings: 'bytes',
  builtins: { comparguments, compdescribe, compfiles, compgroups, compquote, comptags, comptry, compvalues },
});
