// Parameters that are named at run time by text, which may have a subscript.
import {
  type Elements,
  isAssociation,
  isParameterName,
  Recent,
  type Shell,
  ShellError,
  splitSubscript,
} from '../../state/index.ts';
import { endOffset, type Selection, Subscript } from '../subscript/index.ts';
import { assignElement, unsetElement } from './elements.ts';

const CACHE_SIZE = 1024;

/** Reads and changes elements for the layers below, which cannot compile a subscript themselves. */
export class ElementAccess implements Elements {
  private readonly compiled = new Recent<string, Subscript>(CACHE_SIZE);

  constructor(private readonly shell: Shell) {}

  /** The compiled form of a subscript's text; cached. */
  subscript(text: string): Subscript {
    let subscript = this.compiled.get(text);
    if (subscript === undefined) this.compiled.set(text, (subscript = new Subscript(this.shell, text, {})));
    return subscript;
  }

  read(name: string, subscript: string): Selection {
    const { parameters } = this.shell;
    const parameter = parameters.find(name);
    return parameter === undefined ? undefined : this.subscript(subscript).select(parameters.contentOf(parameter));
  }

  assign(name: string, subscript: string, value: string | string[]): void {
    const { shell } = this;
    if (!isParameterName(name, shell.options)) throw new ShellError(`not an identifier: ${name}[${subscript}]`);
    assignElement(shell, shell.parameters.binding(name), this.subscript(subscript), value);
  }

  unset(name: string, subscript: string): void {
    unsetElement(this.shell, this.shell.parameters.binding(name), subscript, () => this.subscript(subscript));
  }
}

/** Whether `subscript` is followed by more, as it is in `a[1][2]`, which `splitSubscript` takes for one. */
function closesEarly(subscript: string): boolean {
  let depth = 0;
  for (const [token] of subscript.matchAll(/\\.|[[\]]/gs)) {
    if (token === '[') depth++;
    else if (token === ']' && --depth < 0) return true;
  }
  return false;
}

/** `[[ -v text ]]`: whether the parameter is set, and has what any subscript selects. A scalar has no elements. */
export function isSetNamed(shell: Shell, text: string): boolean {
  const { name, subscript: subscriptText } = splitSubscript(text);
  const parameter = shell.parameters.find(name);
  if (parameter === undefined || subscriptText === undefined) return parameter !== undefined;
  const content = shell.parameters.contentOf(parameter);
  if (typeof content === 'string' || closesEarly(subscriptText)) return false;
  const subscript = shell.service(ElementAccess).subscript(subscriptText);
  if (subscript.whole !== undefined) return subscript.whole === '*';
  if (isAssociation(content)) {
    const selection = subscript.select(content);
    return typeof selection === 'string' || (selection?.length ?? 0) > 0;
  }
  const end = endOffset(subscript.spanOfArray(content), content.length);
  return end > 0 && end <= content.length;
}
