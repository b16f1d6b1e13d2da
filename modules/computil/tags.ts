// The tags that a function offers, in the sets in which they are to be tried.
import type { ModuleShell } from 'tzsh/module';
import { indexOfUnescaped } from './scanner.ts';

/** One try of a tag. */
export interface TagUse {
  readonly tag: string;
  /** What the `tag-order` style wrote after the tag: `label` or `label:description`. */
  readonly label: string | undefined;
}

const keyOf = ({ tag, label }: TagUse): string => (label === undefined ? tag : `${tag}:${label}`);

export class TagOffer {
  private readonly sets: TagUse[][] = [];
  private readonly planned = new Set<string>();
  private index = -1;
  private walk: { readonly tag: string; readonly uses: TagUse[] } | undefined = undefined;

  constructor(
    readonly context: string,
    readonly tags: readonly string[],
  ) {}

  /** The set that is being tried; before the first `advance`, the first. */
  get current(): readonly TagUse[] {
    return this.sets[Math.max(this.index, 0)] ?? [];
  }

  /** Plans a set of those of `tags` that are on offer and not yet planned. */
  plan(tags: readonly string[]): void {
    this.add(tags.filter((tag) => this.tags.includes(tag)).map((tag) => ({ tag, label: undefined })));
  }

  /** Plans a set from one value of the `tag-order` style: patterns, each with or without a label. */
  planByPatterns(shell: ModuleShell, value: string): void {
    const uses: TagUse[] = [];
    for (const word of value.match(/(?:\\[^]|[^\s\\])+/g) ?? []) {
      const colon = indexOfUnescaped(word, ':');
      const label = colon < word.length ? word.slice(colon + 1).replace(/\\(\s)/g, '$1') : undefined;
      const source = word
        .slice(0, colon)
        .replace(/\{([^{}]*)\}/g, (_, list: string) => `(${list.replaceAll(',', '|')})`);
      const pattern = shell.patterns.compile(source);
      for (const tag of this.tags) {
        const named = label === undefined && uses.some((use) => use.tag === tag);
        if (!named && (tag === source || pattern?.matches(tag))) uses.push({ tag, label });
      }
    }
    this.add(uses);
  }

  /** Moves to the next set, and says whether there is one. */
  advance(): boolean {
    this.walk = undefined;
    return ++this.index < this.sets.length;
  }

  usesOf(tag: string): TagUse[] {
    return this.current.filter((use) => use.tag === tag);
  }

  /** The next use of `tag` in the current set. After the last it gives undefined, and then starts again. */
  nextUse(tag: string): TagUse | undefined {
    if (this.walk?.tag !== tag) this.walk = { tag, uses: this.usesOf(tag) };
    const use = this.walk.uses.shift();
    if (use === undefined) this.walk = undefined;
    return use;
  }

  /** The name under which styles are looked up for a use, followed by its `:description` if it has one. */
  static nameOf({ tag, label }: TagUse): string {
    if (label === undefined) return tag;
    return label.startsWith('-') ? tag + label : label;
  }

  /** A use as the `tag-order` style would write it. */
  static specificationOf(use: TagUse): string {
    return use.label === undefined ? use.tag : `${use.tag}:${use.label.slice(0, indexOfUnescaped(use.label, ':'))}`;
  }

  private add(uses: readonly TagUse[]): void {
    const fresh = uses.filter((use) => !this.planned.has(keyOf(use)) && this.planned.add(keyOf(use)));
    if (fresh.length > 0) this.sets.push(fresh);
  }
}
