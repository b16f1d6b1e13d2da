// What terminals can do beyond terminfo, as `.term.extensions` allows it.
import type { LineEditor } from '../editor.ts';

const EXTENSIONS = '.term.extensions';
/** These print the control strings that they do not know. */
const LITERAL_TERMINALS = /^(?:dumb|emacs|linux|cons\d|sun|vt5\d$)/;

/** A terminal command that carries text. */
export function operatingSystemCommand(text: string): string {
  return `\x1b]${text}\x1b\\`;
}

function percentEncoded(path: string): string {
  return path.replace(/[^\w/.~-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}

/** The extensions, and the modes that are on only while a line is being edited. */
export class Extensions {
  /** What ends those modes. */
  private ending = '';
  private output: 'none' | 'expected' | 'running' = 'none';
  private reportedDirectory = '';
  private terminal = { name: '', isLiteral: false };

  constructor(private readonly editor: LineEditor) {}

  /** Whether the list says that a feature, or its whole class, is on or off. */
  stated(feature: string): boolean | undefined {
    const entries = this.editor.shell.parameters.getArray(EXTENSIONS);
    if (entries === undefined) return undefined;
    for (const entry of entries) {
      const name = entry.replace(/^-/, '');
      if (feature === name || feature.startsWith(`${name}-`)) return name === entry;
    }
    return undefined;
  }

  /** Whether to use a feature that is on by default. */
  has(feature: string): boolean {
    return this.stated(feature) ?? this.takesControlStrings;
  }

  private get takesControlStrings(): boolean {
    const name = this.editor.shell.parameters.get('TERM') ?? '';
    if (name !== this.terminal.name) this.terminal = { name, isLiteral: LITERAL_TERMINALS.test(name) };
    return !this.terminal.isLiteral;
  }

  /** Notes a feature that has been detected. */
  add(feature: string): void {
    const { parameters } = this.editor.shell;
    if (this.stated(feature) !== undefined) return;
    parameters.set(EXTENSIONS, [...(parameters.getArray(EXTENSIONS) ?? []), feature]);
  }

  beginEditing(): void {
    const { parameters } = this.editor.shell;
    const paste = this.stated('bracketed-paste') === false ? undefined : parameters.getArray('zle_bracketed_paste');
    this.ending = '';
    if (paste?.length === 2) this.beginMode(paste[0], paste[1]);
    if (this.stated('modkeys-kitty')) this.beginMode('\x1b[=5u', '\x1b[=0u');
    if (this.stated('modkeys-xterm')) this.beginMode('\x1b[>4;1m', '\x1b[>4m');
  }

  private beginMode(start: string, end: string): void {
    this.editor.device.write(start);
    this.ending += end;
  }

  endEditing(): void {
    this.editor.device.write(this.ending);
    this.ending = '';
  }

  /** Tells the terminal that the last command's output has ended, and where the shell now is. */
  beforeCommandLine(): void {
    const { shell, device } = this.editor;
    if (this.output === 'running') device.write(operatingSystemCommand(`133;D;${shell.status}`));
    this.output = 'expected';
    const directory = shell.parameters.get('PWD') ?? '';
    if (directory === this.reportedDirectory || !this.has('integration-pwd')) return;
    this.reportedDirectory = directory;
    const place = percentEncoded((shell.parameters.get('HOST') ?? '') + directory);
    device.write(operatingSystemCommand(`7;file://${place}`));
  }

  /** Tells the terminal that a command's output starts, if the editor read that command. */
  beforeOutput(): void {
    const { device } = this.editor;
    if (this.output !== 'expected' || !this.has('integration-output')) return;
    this.output = 'running';
    device.write(operatingSystemCommand('133;C'));
    device.flush();
  }

  /** A prompt with the marks that tell the terminal where it starts and ends. */
  markPrompt(prompt: string): string {
    if (!this.has('integration-prompt')) return prompt;
    const start = this.editor.context === 'start' ? '133;A' : '133;A;k=s';
    return operatingSystemCommand(start) + prompt + operatingSystemCommand('133;B');
  }
}
