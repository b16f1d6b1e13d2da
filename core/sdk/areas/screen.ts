import { JobControl } from '../../exec/index.ts';
import {
  expandPrompt,
  type Highlight,
  parseHighlight,
  type RenderedPrompt,
  renderPrompt,
  Styler,
  type TextAttributes,
} from '../../expand/prompt/index.ts';
import { Editing, Terminal, type TerminalListener, TerminalType } from '../../state/index.ts';
import type * as sys from '../../sys/index.ts';
import type { Release } from '../owner.ts';
import { Area } from './area.ts';

export type { Colour, Highlight, RenderedPrompt, TextAttributes, TrueColour } from '../../expand/prompt/index.ts';
export type { TerminalListener } from '../../state/index.ts';
export type { Capabilities } from '../../sys/index.ts';

/** The terminal that the shell talks to, for a module that draws on it. Sequences are bytes in either string form. */
export class ScreenArea extends Area {
  /** @internal */
  private readonly terminal = this.shell.service(Terminal);
  /** @internal */
  private readonly terminalType = this.shell.service(TerminalType);

  /** A descriptor for reading and writing; negative where there is no terminal. */
  get descriptor(): number {
    return this.terminal.descriptor;
  }

  /** What `$TERM` can do, by terminfo names; undefined for an unknown terminal. It is the same object until that changes. */
  get capabilities(): sys.Capabilities | undefined {
    return this.terminalType.capabilities;
  }

  /** What to write for a terminfo capability with at most one argument; '' if the terminal lacks it. */
  sequence(name: string, value?: number): string {
    return this.terminalType.sequence(name, value);
  }

  /** Says which modes the module has given the terminal, so that they outlast programs; undefined once it has put the old ones back. */
  holdModes(modes: sys.TerminalModes | undefined): void {
    this.terminal.heldModes = modes;
    if (modes) this.shell.service(JobControl).takeKeyboard();
  }

  /** Has `listener` told of messages that the shell writes, and of changes of size. */
  listen(listener: TerminalListener): Release {
    return this.owner.own(this.terminal.listen(listener));
  }

  /** Expands a prompt, starting from the given attributes. The text of its segments is bytes. */
  renderPrompt(prompt: string, attributes: TextAttributes): RenderedPrompt {
    const { shell } = this;
    const { constructs } = shell;
    // In a widget too, `%_` tells of the command that is being typed.
    shell.constructs = (shell.service(Editing).openConstructs ?? constructs).slice();
    try {
      return renderPrompt(shell, this.codec.toShell(prompt), { attributes });
    } finally {
      shell.constructs = constructs;
    }
  }

  /** `text` with its `%` escapes expanded and nothing else, whatever the options say. */
  expandEscapes(text: string): string {
    const settings = { percent: true, substitute: false, bang: false };
    return this.codec.fromShell(expandPrompt(this.shell, this.codec.toShell(text), settings));
  }

  /** Runs `print` with any line being edited out of the way. */
  makeWayFor(print: () => void): void {
    this.terminal.makeWayFor(print);
  }

  /** Reads a specification such as `fg=red,bold`. */
  parseHighlight(specification: string): Highlight {
    return parseHighlight(this.shell, this.codec.toShell(specification));
  }

  /** What to write to make `change` to text that looks like `current`. */
  transition(current: TextAttributes, change: TextAttributes): string {
    return this.shell.service(Styler).transition(current, change);
  }
}
