// The form in which the standard widgets are written.
import type { WidgetTraits } from '../api.ts';
import type { LineEditor } from '../editor.ts';

/** A widget's work. It returns its status, or nothing for success. */
export type Action = (editor: LineEditor, args: readonly string[]) => number | void;

/** A standard widget: its work, with its traits if it has any. */
export type Standard = Action | (WidgetTraits & { readonly run: Action });

/** Standard widgets by name. */
export type WidgetGroup = Readonly<Record<string, Standard>>;

export const FAILED = 1;

/** The traits of a widget that leaves the line alone. */
export const HARMLESS: WidgetTraits = { keepsSuffix: true, keepsMenu: true, keepsColumn: true };

/** The traits of one that is not even a command in its own right. */
export const TRANSPARENT: WidgetTraits = { ...HARMLESS, transparent: true };

/** A status from whether something has worked. */
export function statusOf(succeeded: boolean): number {
  return succeeded ? 0 : FAILED;
}

/** Moves a position once. */
export type Step = (editor: LineEditor, position: number) => number;

/** Where `count` steps from the cursor lead. A negative count takes the steps `back`. */
export function travel(editor: LineEditor, count: number, step: Step, back: Step): number {
  let position = editor.line.cursor;
  for (let left = Math.abs(count); left > 0; left--) {
    const next = (count < 0 ? back : step)(editor, position);
    if (next === position) break;
    position = next;
  }
  return position;
}

/** A widget that moves the cursor by as many steps as the numeric argument says. */
export function moving(step: Step, back: Step): Action {
  return (editor) => void (editor.line.cursor = travel(editor, editor.count, step, back));
}
