// A shortcut for patterns that are used often: one with no repeated group, exclusion or approximation is also a regular
// expression, which V8 turns into machine code. Both prefer the same match. The expression is made of character codes
// alone, and is used only on ASCII text that is short enough for backtracking to stay cheap.
import * as sys from '../sys/index.ts';
import type { Flags, PatternNode, Tree } from './nodes.ts';
import { comparesByBytes } from './program.ts';
import { type CharacterSet, literalSet } from './sets.ts';

/** The most steps that one search may take at worst. */
const BUDGET = 2 ** 24;
/** Captures what is left of the text, from which a position follows. */
const POSITION = '(?=([^]*))';

class Untranslatable {}

function escapeCode(code: number): string {
  return `\\x${code.toString(16).padStart(2, '0')}`;
}

function classOf(set: CharacterSet): string {
  if (set.stability === 'volatile') throw new Untranslatable();
  let members = '';
  for (let code = 0; code < 0x80; code++) if (set.match(String.fromCharCode(code), 0) >= 0) members += escapeCode(code);
  return `[${members}]`;
}

class Translator {
  /** How many runs and branches there are to choose among. */
  runs = 0;
  branches = 1;
  /** The capture slot that each group of the expression fills. */
  readonly slots: number[] = [];

  translate(node: PatternNode): string {
    if ('flags' in node && node.flags.errors > 0) throw new Untranslatable();
    switch (node.kind) {
      case 'literal':
        return this.literal(node.text, node.flags);
      case 'character':
        return node.set === undefined ? '[^]' : classOf(node.set);
      case 'star':
        return this.run('[^]*');
      case 'number':
        if (node.low !== '' || node.high !== undefined) throw new Untranslatable();
        return this.run('[0-9]+');
      case 'start':
        return '^';
      case 'end':
        return '$';
      case 'sequence':
        return node.parts.map((part) => this.translate(part)).join('');
      case 'alternatives':
        return this.alternatives(node.branches);
      case 'capture':
        return this.position(2 * node.index) + this.translate(node.body) + this.position(2 * node.index + 1);
      case 'repeat':
        if ((node.body.kind !== 'character' && node.body.kind !== 'literal') || node.least > node.most) break;
        return this.run(`(?:${this.translate(node.body)}){${node.least},${node.most === Infinity ? '' : node.most}}`);
      case 'exclusion':
    }
    throw new Untranslatable();
  }

  private alternatives(branches: readonly PatternNode[]): string {
    const before = this.runs;
    let most = before;
    const sources = branches.map((branch) => {
      this.runs = before;
      const source = this.translate(branch);
      most = Math.max(most, this.runs);
      return source;
    });
    this.runs = most;
    this.branches *= branches.length;
    return `(?:${sources.join('|')})`;
  }

  private literal(text: string, flags: Flags): string {
    if (!sys.isAscii(text)) throw new Untranslatable();
    const codes = Array.from(text, (character) => character.charCodeAt(0));
    return codes.map(comparesByBytes(text, flags) ? escapeCode : (code) => classOf(literalSet(code, flags))).join('');
  }

  private run(source: string): string {
    this.runs++;
    return source;
  }

  private position(slot: number): string {
    this.slots.push(slot);
    return POSITION;
  }
}

/** A pattern as a regular expression. Ask whether it `suits` a text first. */
export class Expression {
  private readonly anchored: RegExp;
  private readonly whole: RegExp;
  private readonly floating: RegExp;
  private readonly ending: RegExp;
  /** A global substitution asks about one text at every match. */
  private lastText = '';
  private suitsLastText = true;

  private constructor(
    source: string,
    private readonly longestText: number,
    private readonly slotOfGroup: readonly number[],
  ) {
    this.anchored = new RegExp(source, 'y');
    this.whole = new RegExp(`${source}$`, 'y');
    this.floating = new RegExp(source, 'g');
    this.ending = new RegExp(`${source}$`);
  }

  /** The expression for a tree, if there is one. */
  static of(tree: Tree): Expression | undefined {
    const translator = new Translator();
    try {
      const source = translator.translate(tree.root);
      const longestText = (BUDGET / translator.branches) ** (1 / (translator.runs + 1));
      return tree.flags.errors > 0 ? undefined : new Expression(source, longestText, translator.slots);
    } catch (error) {
      if (error instanceof Untranslatable) return undefined;
      throw error;
    }
  }

  suits(text: string): boolean {
    if (text !== this.lastText) {
      this.lastText = text;
      this.suitsLastText = text.length <= this.longestText && sys.isAscii(text);
    }
    return this.suitsLastText;
  }

  /** Whether it matches from `start` to the end. */
  matchRest(text: string, start: number): boolean {
    this.whole.lastIndex = start;
    return this.whole.test(text);
  }

  /** The same, giving the start and the end of each group. */
  matchGroups(text: string, start: number): number[] | undefined {
    this.whole.lastIndex = start;
    const found = this.whole.exec(text);
    if (found === null) return undefined;
    const slots = this.slotOfGroup.slice();
    for (let group = 0; group < slots.length; group++) {
      const rest: string | undefined = found[group + 1];
      slots[this.slotOfGroup[group]] = rest === undefined ? -1 : text.length - rest.length;
    }
    return slots;
  }

  /** Where the preferred match that begins at `start` ends, or -1. */
  matchAt(text: string, start: number): number {
    this.anchored.lastIndex = start;
    return this.anchored.test(text) ? this.anchored.lastIndex : -1;
  }

  /** Where the longest match that reaches the end begins, or -1. */
  longestSuffix(text: string): number {
    return text.search(this.ending);
  }

  /** The first index at or after `from` at which a match begins, or -1. */
  search(text: string, from: number): number {
    this.floating.lastIndex = from;
    return this.floating.exec(text)?.index ?? -1;
  }

  /** The text with each match replaced as `String.replace` does, for a pattern that matches no empty string. */
  replaceAll(text: string, template: string): string {
    return text.replace(this.floating, template);
  }
}
