// Questions to the terminal. The prompt never waits for the answers: they are picked out of what is typed.
import type { LineEditor } from '../editor.ts';
import { clock } from '../keys/input.ts';
import { operatingSystemCommand } from './extensions.ts';

const ESCAPE = '\x1b';
const USUAL_WAIT = 50;
/** How long the rest of an answer may lag behind its start. */
const LAG_MILLISECONDS = 50;
/** Every terminal answers this, and so its answer shows that no others are to come. */
const DEVICE_ATTRIBUTES = '\x1b[c';
const QUESTIONS = {
  bg: operatingSystemCommand('11;?'),
  fg: operatingSystemCommand('10;?'),
  cursorcolor: operatingSystemCommand('12;?'),
  'modkeys-kitty': '\x1b[?u',
  truecolor: '\x1bP+q524742\x1b\\',
  id: '\x1b[>0q',
};
const ASKED_ON_REQUEST = 'modkeys-kitty';
const COLOUR_PARAMETERS: Readonly<Record<string, string>> = { 10: '.term.fg', 11: '.term.bg', 12: '.term.cursor' };

// What follows the escape: in a whole answer, and in the start of one.
const WHOLE = /^(?:\[\?[\d;]*[cu]|(?:\]\d+;|P[01]\+r|P>\|)[^\x07\x1b]*[\x07\x1b])$/;
const START = /^(?:\[(?:\?[\d;]*)?|\]\d*|P(?:[01]\+?|>)?|(?:\]\d+;|P[01]\+r|P>\|)[^\x07\x1b]*)?$/;

/** What the editor has asked the terminal. */
export class Queries {
  /** Whether answers may still come. */
  isWaiting = false;
  private hasAsked = false;
  private deadline = 0;
  private clipboard: string | undefined = undefined;

  constructor(private readonly editor: LineEditor) {}

  /** Asks about the terminal, the first time that the editor starts. */
  ask(): void {
    if (this.hasAsked) return;
    this.hasAsked = true;
    const { extensions, device, shell } = this.editor;
    const saysTrueColour = /^(?:truecolor|24bit)$/.test(shell.parameters.get('COLORTERM') ?? '');
    const knowsTrueColour = saysTrueColour || shell.screen.capabilities?.flags.get('RGB');
    if (knowsTrueColour && extensions.has('query-truecolor')) extensions.add('truecolor');
    const mayAsk = (name: string): boolean | undefined =>
      name === ASKED_ON_REQUEST ? extensions.stated(`query-${name}`) : extensions.has(`query-${name}`);
    const wanted = Object.entries(QUESTIONS).filter(([name]) => mayAsk(name) && extensions.stated(name) === undefined);
    if (wanted.length === 0) return;
    // The return lets the prompt cover whatever a terminal prints of a question that it does not know.
    device.write(`${wanted.map(([, question]) => question).join('')}${DEVICE_ATTRIBUTES}\r`);
    this.isWaiting = true;
    this.deadline = clock() + this.patience;
  }

  /** Waits for answers that are still due, so that they are not echoed, and reach no command as its input. */
  settle(): void {
    while (this.isWaiting && this.listen(this.deadline));
  }

  /** Reads a byte, which the terminal has ready, and any answer that it starts. Gives what was typed. */
  sift(): string {
    const { input } = this.editor;
    let typed = input.readRaw(0);
    while (typed === ESCAPE) {
      let body = '';
      for (let byte = ' '; byte !== '' && START.test(body); body += byte) {
        // An escape by itself is most likely the key, which must not be held up.
        byte = input.readRaw(body === '' ? 1 : LAG_MILLISECONDS);
      }
      if (!WHOLE.test(body)) {
        if (!body.endsWith(ESCAPE)) return ESCAPE + body;
        input.keep(ESCAPE + body.slice(0, -1));
        continue;
      }
      this.interpret(body);
      // Some terminals end an answer with a bare escape.
      typed = body.endsWith(ESCAPE) ? input.readRaw(LAG_MILLISECONDS).replace('\\', '') : '';
    }
    return typed;
  }

  /** What the system's selection (`*`) or clipboard (`+`) holds, if the terminal will say. */
  readClipboard(register: string): string | undefined {
    const { device } = this.editor;
    device.write(operatingSystemCommand(`52;${selectionOf(register)};?`));
    device.flush();
    this.clipboard = undefined;
    for (const deadline = clock() + this.patience; this.clipboard === undefined && this.listen(deadline););
    return this.clipboard;
  }

  writeClipboard(register: string, text: string): void {
    const encoded = Buffer.from(text, 'latin1').toString('base64');
    this.editor.device.write(operatingSystemCommand(`52;${selectionOf(register)};${encoded}`));
  }

  private get patience(): number {
    return (this.editor.shell.parameters.getInteger('.term.querywait') ?? USUAL_WAIT) * 10 || Infinity;
  }

  /** Takes in one answer or key. False once the time is up. */
  private listen(deadline: number): boolean {
    const { input } = this.editor;
    if (!input.awaitTerminal(deadline - clock())) return false;
    input.keep(this.sift());
    return true;
  }

  private interpret(answer: string): void {
    const { shell, extensions } = this.editor;
    const text = answer.slice(0, -1);
    shell.code.attempt(() => {
      if (answer.startsWith('[') && answer.endsWith('c')) this.isWaiting = false;
      else if (answer.startsWith('[')) extensions.add('modkeys-kitty');
      else if (answer.startsWith('P1+r524742')) extensions.add('truecolor');
      else if (answer.startsWith('P>|')) this.noteIdentity(text.slice(3));
      else if (answer.startsWith(']52;'))
        this.clipboard = Buffer.from(text.split(';')[2] ?? '', 'base64').toString('latin1');
      else this.noteColour(text);
    });
  }

  private noteIdentity(text: string): void {
    const [, name, version] = /^([^( ]*)[( ]?([^)]*)/.exec(text) ?? [];
    this.editor.setParameter('.term.id', name);
    if (version) this.editor.setParameter('.term.version', version);
  }

  private noteColour(text: string): void {
    const [, code, ...parts] = /^\](1[012]);rgba?:([\da-f]+)\/([\da-f]+)\/([\da-f]+)/i.exec(text) ?? [];
    if (code === undefined) return;
    const bytes = parts.map((part) => part.slice(0, 2).padStart(2, '0').toLowerCase());
    this.editor.setParameter(COLOUR_PARAMETERS[code], `#${bytes.join('')}`);
    const [red, green, blue] = bytes.map((byte) => Number.parseInt(byte, 16));
    if (code === '11')
      this.editor.setParameter('.term.mode', 0.2126 * red + 0.7152 * green + 0.0722 * blue > 127 ? 'light' : 'dark');
  }
}

function selectionOf(register: string): string {
  return register === '*' ? 'p' : 'c';
}
