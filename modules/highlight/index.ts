// tzsh/highlight: colours the command line from the shell's own parse of it.
import { defineModule, type ModuleShell } from 'tzsh/module';
import { type Editor, editorOf, type HighlightSpan } from 'tzsh/zsh/zle';
import { lookUpStyle } from 'tzsh/zsh/zutil';
import { classify, type Kind } from './classify.ts';
import { Names } from './names.ts';

const USUAL_STYLES: Readonly<Record<Kind, string>> = {
  alias: 'fg=green',
  assignment: 'none',
  builtin: 'fg=green',
  command: 'fg=green',
  comment: 'fg=8',
  error: 'fg=red,standout',
  function: 'fg=green',
  operator: 'none',
  option: 'none',
  parameter: 'fg=cyan',
  path: 'underline',
  pattern: 'fg=blue',
  redirection: 'fg=yellow',
  reserved: 'fg=yellow',
  string: 'fg=yellow',
  substitution: 'fg=magenta',
  unknown: 'fg=red,bold',
};

const USUAL_MAX_LENGTH = 20_000;

/** Colours one line while it is edited, and remembers what it has looked up for it. */
class Highlighter {
  private readonly names: Names;
  private readonly styles = new Map<Kind, string>();
  private readonly maxLength: number;
  private text = '';
  private spans: readonly HighlightSpan[] = [];

  constructor(private readonly shell: ModuleShell) {
    this.names = new Names(shell);
    this.maxLength = Number(this.setting('max-length')) || USUAL_MAX_LENGTH;
  }

  highlights({ context, previousLines, line }: Editor): readonly HighlightSpan[] {
    const text = previousLines + line.text;
    if (context === 'vared' || context === 'select' || text.length > this.maxLength) return [];
    if (text === this.text) return this.spans;
    const lead = previousLines.length;
    this.text = text;
    this.spans = classify(this.shell, this.names, text)
      .filter(({ kind, end }) => end > lead && this.styleOf(kind) !== 'none')
      .map(({ kind, start, end }) => ({
        start: Math.max(start - lead, 0),
        end: end - lead,
        style: this.styleOf(kind),
      }));
    return this.spans;
  }

  private styleOf(kind: Kind): string {
    let style = this.styles.get(kind);
    if (style === undefined) {
      style = this.setting(kind) ?? (this.shell.parameters.get('NO_COLOR') ? 'none' : USUAL_STYLES[kind]);
      this.styles.set(kind, style);
    }
    return style;
  }

  private setting(name: string): string | undefined {
    return lookUpStyle(this.shell, ':tzsh:highlight', name)?.join(',');
  }
}

export default defineModule({
  strings: 'bytes',
  setUp(shell) {
    const editor = editorOf(shell);
    let current: Highlighter | undefined;
    editor.on(shell, 'line-init', () => (current = undefined));
    editor.decorate(shell, { highlights: () => (current ??= new Highlighter(shell)).highlights(editor) });
  },
});
