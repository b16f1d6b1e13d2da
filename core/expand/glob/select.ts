// From a file that the pattern matched to the words that it yields: marks, conditions and modifiers, in that order.
import type { Shell } from '../../state/index.ts';
import type * as sys from '../../sys/index.ts';
import { compileModifiers } from '../modifiers/index.ts';
import type { FoundFile, Match } from './found-file.ts';
import type { Condition, Qualifiers } from './qualifiers.ts';
import type { QualifierCode } from './shell-code.ts';

const MARKS: Readonly<Record<sys.FileType, string>> = {
  directory: '/',
  symlink: '@',
  fifo: '|',
  socket: '=',
  block: '#',
  character: '%',
  file: ' ',
  unknown: '?',
};

/** Collects the matches that the qualifiers let through. */
export class Selection {
  readonly matches: Match[] = [];
  private readonly modifiers: ((name: string) => string)[];
  /** What shell code has put in place of the name of the file being judged. */
  private replacements: readonly string[] | undefined = undefined;

  constructor(
    shell: Shell,
    private readonly qualifiers: Qualifiers,
    private readonly code: QualifierCode,
  ) {
    this.modifiers = qualifiers.modifiers.map((text) =>
      compileModifiers(shell, text, { braced: true, quoting: 'expanded' }),
    );
  }

  /** Judges `file`, and says whether there is room for more. */
  consider(file: FoundFile): boolean {
    const { markDirectories, markTypes, limit } = this.qualifiers;
    const name = markDirectories || markTypes ? file.path + this.markOf(file) : file.path;
    this.replacements = undefined;
    if (this.accepts(file, name)) this.keep(file, name);
    return this.matches.length < limit;
  }

  private keep(file: FoundFile, name: string): void {
    if (this.replacements === undefined) this.add(file, name);
    else for (const replacement of this.replacements) this.add(file, replacement);
  }

  private add(file: FoundFile, given: string): void {
    let name = given;
    for (let index = 0; index < this.modifiers.length; index++) name = this.modifiers[index](name);
    if (this.matches.length < this.qualifiers.limit) this.matches.push({ name, file });
  }

  private markOf(file: FoundFile): string {
    const { markTypes, markView } = this.qualifiers;
    const type = file.type(markView) ?? 'unknown';
    if (!markTypes) return type === 'directory' ? '/' : '';
    return type === 'file' && ((file.status(markView)?.mode ?? 0) & 0o111) !== 0 ? '*' : MARKS[type];
  }

  private accepts(file: FoundFile, name: string): boolean {
    const { conditions } = this.qualifiers;
    for (let group = 0; group < conditions.length; group++) {
      const lists = conditions[group];
      let list = 0;
      while (list < lists.length && !this.satisfies(file, name, lists[list])) list++;
      if (list === lists.length) return false;
    }
    return true;
  }

  private satisfies(file: FoundFile, name: string, list: readonly Condition[]): boolean {
    for (let index = 0; index < list.length; index++) {
      const { test, negated } = list[index];
      if ((typeof test === 'function' ? test(file) : this.runCode(test.code, name)) === negated) return false;
    }
    return true;
  }

  private runCode(code: string, name: string): boolean {
    const status = this.code.run(code, name, 'globqual');
    this.replacements = this.code.replacements();
    return status === 0;
  }
}
