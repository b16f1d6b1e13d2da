import { sys } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';

const GAP = 2;

/** Shows words below the line, sorted and in columns, as completions are shown. */
export function listInColumns({ shell, display }: LineEditor, words: readonly string[]): void {
  const sorted = words.map((word) => shell.quoting.visible(word)).sort(sys.collate);
  const width = sorted.reduce((widest, word) => Math.max(widest, sys.textWidth(word)), 0) + GAP;
  const columns = Math.max(1, Math.floor(display.columns / width));
  const height = Math.ceil(sorted.length / columns);
  const rows = Array.from({ length: height }, (): string[] => []);
  const { listRowsFirst } = shell.options.current;
  sorted.forEach((word, index) => rows[listRowsFirst ? Math.floor(index / columns) : index % height].push(word));
  const padded = (word: string): string => word + ' '.repeat(width - sys.textWidth(word));
  display.showText(rows.map((row) => row.map(padded).join('').trimEnd()).join('\n'));
}
