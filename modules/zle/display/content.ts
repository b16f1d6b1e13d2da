// What there is to show: the text around and in the line, and the look of each stretch of it.
import { type Highlight, sys } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';
import type { Range } from '../model/line.ts';
import type { Look } from './looks.ts';

/** Text that has one look, up to the byte `end`. */
export interface Run {
  readonly end: number;
  readonly look: Look;
}

/** Text to lay out. */
export interface Content {
  readonly text: string;
  readonly cursor: number;
  /** They cover all the text, in order. */
  readonly runs: readonly Run[];
  /** The look of a character that has to be spelt out, given that of the text around it. */
  special(look: Look): Look;
}

interface Span extends Range {
  readonly highlight: Highlight;
  readonly layer: number;
}

const REGION_HIGHLIGHT_LAYER = 10;
const CONTEXTS = {
  default: { style: 'none', layer: 0 },
  ellipsis: { style: 'none', layer: 0 },
  special: { style: 'standout', layer: 30 },
  region: { style: 'standout', layer: 20 },
  isearch: { style: 'underline', layer: 20 },
  paste: { style: 'standout', layer: 15 },
  suffix: { style: 'bold', layer: 10 },
};

/** A context of `zle_highlight`. */
export type HighlightContext = keyof typeof CONTEXTS;

/** What `zle_highlight` says of a context. */
export function contextHighlight({ shell, display }: LineEditor, context: HighlightContext): Highlight {
  const entry = shell.parameters
    .getArray('zle_highlight')
    ?.findLast((field) => field === 'none' || field.startsWith(`${context}:`));
  return display.looks.parse(entry === 'none' ? entry : (entry?.slice(context.length + 1) ?? CONTEXTS[context].style));
}

/** The stretch that is selected, as it is shown and as vi's operators take it. */
export function selectedRange({ line, vi }: LineEditor): Range {
  const { start, end } = line.region;
  if (line.selection === 'lines') return { start: line.lineStart(start), end: line.lineEnd(end) };
  return { start, end: vi.inCommandMode ? line.next(end) : end };
}

function editorSpans(editor: LineEditor, lead: number): Span[] {
  const { line, suffix, isearchMatch } = editor;
  const spans: Span[] = [];
  const add = (context: HighlightContext, { start, end }: Range): void => {
    const highlight = contextHighlight(editor, context);
    spans.push({ start: lead + start, end: lead + end, highlight, layer: highlight.layer ?? CONTEXTS[context].layer });
  };
  if (line.selection !== 'none') add('region', selectedRange(editor));
  if (isearchMatch) add('isearch', isearchMatch);
  if (suffix.length > 0) add('suffix', { start: line.cursor - suffix.length, end: line.cursor });
  if (editor.runner.last.yank) add('paste', editor.yanked);
  return spans;
}

function regionSpans({ regions, display }: LineEditor, text: string): Span[] {
  const lead = sys.countCharacters(display.predisplay);
  const starts = sys.needsDecoding(text) ? characterStarts(text) : undefined;
  const locate = (offset: number): number => (starts ? (starts[offset] ?? text.length) : offset);
  return regions.list
    .filter(({ start, end }) => start >= 0 && end > start)
    .map(({ start, end, withPredisplay, highlight }) => ({
      start: locate(withPredisplay ? start : lead + start),
      end: locate(withPredisplay ? end : lead + end),
      highlight,
      layer: highlight.layer ?? REGION_HIGHLIGHT_LAYER,
    }));
}

function characterStarts(text: string): number[] {
  const starts: number[] = [];
  for (let index = 0; index < text.length; index += sys.characterLength(text, index)) starts.push(index);
  return starts;
}

function toRuns({ display }: LineEditor, spans: Span[], length: number, base: Look): Run[] {
  if (spans.length === 0) return [{ end: length, look: base }];
  const edges = new Set([length]);
  for (const { start, end } of spans) for (const edge of [start, end]) if (edge > 0 && edge < length) edges.add(edge);
  const runs = [...edges].sort((left, right) => left - right).map((end) => ({ end, look: base }));
  for (const { start, end, highlight } of spans.sort((left, right) => left.layer - right.layer)) {
    for (const run of runs)
      if (run.end > start && run.end <= end) run.look = display.looks.overlay(run.look, highlight);
  }
  return runs;
}

/** The editor's content, on top of the look that the prompt has left. */
export function contentOf(editor: LineEditor, promptLook: Look): Content {
  const { line, display, shell } = editor;
  const { looks, predisplay } = display;
  const lead = predisplay.length;
  const spans = editorSpans(editor, lead);
  const decorate = (start: number, end: number, style: string): void => {
    const highlight = looks.parse(style);
    spans.push({ start: lead + start, end: lead + end, highlight, layer: highlight.layer ?? REGION_HIGHLIGHT_LAYER });
  };
  let after = display.postdisplay;
  for (const decorator of display.decorators) {
    shell.code.attempt(() => {
      for (const { start, end, style } of decorator.highlights?.(editor) ?? []) decorate(start, end, style);
      const trailer = after === '' && !editor.done ? decorator.trailer?.(editor) : undefined;
      if (trailer) decorate(line.length, line.length + (after = trailer.text).length, trailer.style);
    });
  }
  const text = predisplay + line.text + after;
  if (editor.regions.list.length > 0) spans.push(...regionSpans(editor, text));
  const isStyled = shell.parameters.getArray('zle_highlight') !== undefined;
  const base = isStyled ? looks.overlay(promptLook, contextHighlight(editor, 'default')) : promptLook;
  return {
    text,
    cursor: lead + line.cursor,
    runs: toRuns(editor, spans, text.length, base),
    special: (look) => looks.overlay(look, contextHighlight(editor, 'special')),
  };
}
