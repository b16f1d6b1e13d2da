// Chooses the colour of each match.
import { type ModuleShell, type Pattern, sys } from 'tzsh/module';
import type { Cell } from 'tzsh/zsh/complete';
import { type ColorRule, type ColorRules, parseColors } from './specification.ts';

const DEFAULTS: Readonly<Record<string, string | undefined>> = {
  no: '0',
  fi: '0',
  di: '1;31',
  ln: '1;36',
  pi: '33',
  so: '1;35',
  bd: '1;33',
  cd: '1;33',
  su: '37;41',
  sg: '30;43',
  tw: '30;42',
  ow: '34;42',
  st: '37;44',
  ex: '1;32',
  lc: '\x1b[',
  rc: 'm',
  tc: '0',
  sp: '0',
  ma: '7',
};
const TYPE_NAMES: Partial<Record<sys.FileType, string>> = { fifo: 'pi', socket: 'so', block: 'bd', character: 'cd' };

/** The name of the rule for a file's type and permissions; undefined for a plain file. */
function typeName({ type, mode }: sys.FileStatus): string | undefined {
  const isSticky = (mode & 0o1000) !== 0;
  if (type === 'directory') return mode & 0o002 ? (isSticky ? 'tw' : 'ow') : isSticky ? 'st' : 'di';
  return TYPE_NAMES[type] ?? (mode & 0o4000 ? 'su' : mode & 0o2000 ? 'sg' : mode & 0o111 ? 'ex' : undefined);
}

/** The colours of `$ZLS_COLORS`, for one drawing of a list. */
export class Palette {
  private readonly rules: ColorRules;
  private readonly patterns = new Map<string, Pattern | undefined>();
  private readonly opening: string;
  private readonly closing: string;
  private readonly reset: string;

  constructor(
    private readonly shell: ModuleShell,
    specification: string,
  ) {
    this.rules = parseColors(specification);
    this.opening = this.code('lc') ?? '';
    this.closing = this.code('rc') ?? '';
    this.reset = this.code('ec') ?? this.opening + this.code('no') + this.closing;
  }

  /** The code of a two-letter name, in `group` if one is given. */
  code(name: string, group?: string): string | undefined {
    const rule = this.rules.named.get(name)?.find((named) => group === undefined || this.isFor(named, group));
    return rule?.codes[0] ?? DEFAULTS[name];
  }

  /** `text` in the colour that `code` selects. */
  paint(text: string, code: string | undefined): string {
    return code === undefined ? text : this.opening + code + this.closing + text + this.reset;
  }

  /** The label of a match, in the colours that it has when it is not selected. */
  paintLabel({ match, label }: Cell, group: string): string {
    const special = match.batch.hidden ? 'hi' : match.isRepeat || match.hasRepeats ? 'du' : undefined;
    const specialCode = special && this.code(special, group);
    if (specialCode !== undefined) return this.paint(label, specialCode);
    const rule = this.rules.patterns.find(
      (named) => this.isFor(named, group) && this.pattern(named.subject)?.matches(label),
    );
    if (rule !== undefined)
      return rule.codes.length > 1 ? this.paintParts(label, rule) : this.paint(label, rule.codes[0]);
    const { file, path = '', name } = match;
    return this.paint(label, file === undefined ? this.code('no', group) : this.fileCode(file, path, name, group));
  }

  private fileCode(file: sys.FileStatus, path: string, name: string, group: string): string | undefined {
    if (file.type === 'symlink') {
      const target = sys.stat(path);
      const code = (typeof target === 'number' ? this.code('or', group) : undefined) ?? this.code('ln', group);
      if (code !== 'target') return code;
      return typeof target === 'number' ? DEFAULTS.ln : this.fileCode(target, path, name, group);
    }
    const type = typeName(file);
    if (type !== undefined) return this.code(type, group);
    const ending = this.rules.endings.find((rule) => name.endsWith(rule.subject) && this.isFor(rule, group));
    const dot = name.lastIndexOf('.');
    const hasAlias = dot > 0 && this.shell.tables.aliases('suffix').has(name.slice(dot + 1));
    return ending?.codes[0] ?? (hasAlias ? this.code('sa', group) : undefined) ?? this.code('fi', group);
  }

  /** Gives each parenthesised part of the pattern its own colour. An inner part adds to that of the one around it. */
  private paintParts(label: string, { subject, codes: [base, ...codes] }: ColorRule): string {
    const characters = sys.splitCharacters(label);
    const layers = characters.map((): string[] => []);
    for (const [part, group] of (this.pattern(subject)?.groups(label) ?? []).entries()) {
      const first = sys.countCharacters(label.slice(0, group?.start ?? 0));
      const last = sys.countCharacters(label.slice(0, group?.end ?? 0));
      for (let index = first; index < last && part < codes.length; index++) layers[index].push(codes[part]);
    }
    const starts = layers.map((own) =>
      (own.length > 0 ? own : [base]).map((code) => this.opening + code + this.closing).join(''),
    );
    const change = (index: number): string =>
      starts[index] === starts[index - 1] ? '' : (index > 0 ? this.reset : '') + starts[index];
    return characters.map((character, index) => change(index) + character).join('') + this.reset;
  }

  private isFor(rule: ColorRule, group: string): boolean {
    return rule.group === undefined || this.pattern(rule.group)?.matches(group) === true;
  }

  private pattern(source: string): Pattern | undefined {
    const { options, patterns } = this.shell;
    if (!this.patterns.has(source)) {
      const compile = (): Pattern | undefined =>
        options.set('extendedglob', true) ? patterns.compile(source) : undefined;
      this.patterns.set(source, options.locally(compile));
    }
    return this.patterns.get(source);
  }
}
