// zsh/zleparameter: the line editor's keymaps and widgets, as parameters.
import { arrayParameter, associationParameter, defineModule } from 'tzsh/module';
import { editorOf, type Widget } from 'tzsh/zsh/zle';

function describe(widget: Widget): string {
  if (widget.kind === 'builtin') return 'builtin';
  return widget.kind === 'user' ? `user:${widget.functionName}` : `completion:${widget.style}:${widget.functionName}`;
}

export default defineModule({
  strings: 'bytes',
  undoable: true,
  parameters: {
    keymaps: arrayParameter({ get: (shell) => editorOf(shell).keymaps.names() }),
    widgets: associationParameter({
      keys: (shell) => editorOf(shell).widgets.names(),
      get(shell, name) {
        const widget = editorOf(shell).widgets.get(name);
        return widget && describe(widget);
      },
    }),
  },
});
