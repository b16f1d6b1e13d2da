// The parameters through which zftp reports, and those that steer it.
import { type Attachment, defineState, integerParameter, type ModuleShell, scalarParameter } from 'tzsh/module';

type Value = string | number;

const shownOf = defineState(() => new Map<string, { value: Value; attachment?: Attachment }>());

/** Sets the read-only parameter `ZFTP_name`, or unsets it. */
export function show(shell: ModuleShell, name: string, value: Value | undefined): void {
  const shown = shownOf(shell);
  const known = shown.get(name);
  if (value === undefined) return known?.attachment?.release();
  if (known) return void (known.value = value);
  const entry: { value: Value; attachment?: Attachment } = { value };
  const settings = { standing: 'ordinary', undoable: true, unset: () => void shown.delete(name) } as const;
  const feature =
    typeof value === 'number'
      ? integerParameter({ ...settings, get: () => Number(entry.value) })
      : scalarParameter({ ...settings, get: () => `${entry.value}` });
  entry.attachment = shell.parameters.attach(`ZFTP_${name}`, feature);
  shown.set(name, entry);
}

/** Gives each of the user's settings its usual value, unless it has one. */
export function setDefaults({ parameters }: ModuleShell): void {
  if (parameters.get('ZFTP_TMOUT') === undefined) parameters.setNumber('ZFTP_TMOUT', 60);
  if (parameters.get('ZFTP_PREFS') === undefined) parameters.set('ZFTP_PREFS', 'PS');
  if (parameters.get('ZFTP_VERBOSE') === undefined) parameters.set('ZFTP_VERBOSE', '450');
}

/** How many seconds the network may stall; 0 is for ever. */
export function patience(shell: ModuleShell): number {
  return Math.max(0, shell.parameters.getInteger('ZFTP_TMOUT') ?? 0);
}

/** The letters of `ZFTP_PREFS`. */
export function preferences(shell: ModuleShell): string {
  return shell.parameters.get('ZFTP_PREFS')?.toUpperCase() ?? '';
}
