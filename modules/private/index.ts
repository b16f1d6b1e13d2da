// zsh/param/private. Which scopes see a parameter is the store's business; this module gives users the way to ask.
import { declarationBuiltin, defineModule } from 'tzsh/module';

export default defineModule({
  strings: 'bytes',
  builtins: {
    private: declarationBuiltin({ letters: 'AEFHLRUZahilmnrtux', implied: 'P', alwaysLocal: true }),
  },
  setUp({ parameters }) {
    parameters.allowPrivate();
    parameters.reserveDeclaration('private');
  },
});
