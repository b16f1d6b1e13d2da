// zsh/zutil: styles, formats, and the parsing of options and command lines.
import { defineModule } from 'tzsh/module';
import { zparseopts } from './options/zparseopts.ts';
import { zregexparse } from './regex/zregexparse.ts';
import { zstyle } from './styles/zstyle.ts';
import { zformat } from './zformat.ts';

export { lookUpStyle } from './styles/table.ts';

export default defineModule({
  strings: 'bytes',
  undoable: true,
  builtins: { zformat, zparseopts, zregexparse, zstyle },
});
