import type { ModuleShell, Release } from 'tzsh/module';
import type { Widget, WidgetDefinition, WidgetTable } from '../api.ts';
import { argumentWidgets } from './arguments.ts';
import { completionWidgets } from './completion.ts';
import { controlWidgets } from './control.ts';
import { cuttingWidgets } from './cutting.ts';
import { expansionWidgets } from './expansion.ts';
import { historyWidgets } from './history.ts';
import { insertionWidgets } from './insertion.ts';
import { isearchWidgets } from './isearch.ts';
import { movementWidgets } from './movement.ts';
import { namedWidgets } from './named.ts';
import { searchWidgets } from './search.ts';
import { viChangeWidgets } from './vi/changes.ts';
import { viModeWidgets } from './vi/modes.ts';
import { viMovementWidgets } from './vi/movement.ts';
import { viOperatorWidgets } from './vi/operators.ts';
import { textObjectWidgets } from './vi/text-objects.ts';
import { viWordWidgets } from './vi/words.ts';
import { wordWidgets } from './words.ts';
import { yankingWidgets } from './yanking.ts';

const GROUPS = [
  argumentWidgets,
  completionWidgets,
  controlWidgets,
  cuttingWidgets,
  expansionWidgets,
  historyWidgets,
  insertionWidgets,
  isearchWidgets,
  movementWidgets,
  namedWidgets,
  searchWidgets,
  textObjectWidgets,
  viChangeWidgets,
  viModeWidgets,
  viMovementWidgets,
  viOperatorWidgets,
  viWordWidgets,
  wordWidgets,
  yankingWidgets,
];

/** The widgets of one shell, by name. */
export class Widgets implements WidgetTable {
  private readonly byName = new Map<string, Widget>();

  constructor() {
    for (const group of GROUPS) {
      for (const name in group) {
        const standard = group[name];
        this.addBuiltin(name, typeof standard === 'function' ? { run: standard } : standard);
      }
    }
  }

  get(name: string): Widget | undefined {
    return this.byName.get(name);
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  /** Whether a name is the dotted one of a built-in widget, which cannot be changed. */
  isProtected(name: string): boolean {
    const widget = this.byName.get(name);
    return widget?.kind === 'builtin' && name === `.${widget.name}`;
  }

  set(name: string, widget: Widget): void {
    this.byName.set(name, widget);
  }

  delete(name: string): void {
    this.byName.delete(name);
  }

  add(owner: ModuleShell, name: string, definition: WidgetDefinition): Release {
    if (name.startsWith('.') || this.isProtected(`.${name}`))
      throw new Error(`name clash when adding ZLE function \`${name}'`);
    this.addBuiltin(name, definition);
    return owner.modules.onUnload(() => {
      for (const [other, widget] of this.byName) {
        const base = widget.kind === 'user' ? undefined : widget.kind === 'builtin' ? widget.definition : widget.base;
        if (base === definition) this.byName.delete(other);
      }
    });
  }

  private addBuiltin(name: string, definition: WidgetDefinition): void {
    const widget: Widget = { kind: 'builtin', name, definition };
    this.byName.set(name, widget).set(`.${name}`, widget);
  }
}
