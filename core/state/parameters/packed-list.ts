// A long list of strings that costs the collector little. A million short strings are a million objects to copy and
// mark, each larger than its text. Here each full page of them is joined into one.

const PAGE_BITS = 8;
const PAGE_SIZE = 1 << PAGE_BITS;
/** The most that a `Uint16Array` can point into. Strings that are long enough to pass it gain nothing from joining. */
const MOST_TEXT = 0xffff;

/** `undefined` is a gap. */
type Item = string | undefined;

class Page {
  /** The items, while they are separate. */
  private items: Item[] | undefined = [];
  private text = '';
  /** Where each item starts in `text`, and then where the last one ends. */
  private bounds: Uint16Array | undefined = undefined;

  get(at: number): Item {
    const { bounds } = this;
    return bounds ? this.text.slice(bounds[at], bounds[at + 1]) : this.items?.[at];
  }

  join(): void {
    const { items = [] } = this;
    const bounds = new Uint16Array(PAGE_SIZE + 1);
    let length = 0;
    for (let at = 0; at < PAGE_SIZE; at++) bounds[at + 1] = length += items[at]?.length ?? Infinity;
    if (length > MOST_TEXT) return;
    this.text = items.join('');
    this.bounds = bounds;
    this.items = undefined;
  }

  /** The separate items. What has been changed or listed once is likely to be again, so they are not joined anew. */
  split(): Item[] {
    if (this.items) return this.items;
    const items: Item[] = [];
    for (let at = 0; at < PAGE_SIZE; at++) items.push(this.get(at));
    this.text = '';
    this.bounds = undefined;
    return (this.items = items);
  }
}

export class PackedList {
  length = 0;
  private readonly pages: Page[] = [];

  get(place: number): Item {
    return this.pages[place >> PAGE_BITS].get(place % PAGE_SIZE);
  }

  set(place: number, item: Item): void {
    this.pages[place >> PAGE_BITS].split()[place % PAGE_SIZE] = item;
  }

  push(item: string): void {
    const { pages } = this;
    if (this.length % PAGE_SIZE === 0) {
      pages.at(-1)?.join();
      pages.push(new Page());
    }
    this.set(this.length++, item);
  }

  /** All of them, without the gaps. */
  items(): string[] {
    const items: string[] = [];
    for (const page of this.pages) for (const item of page.split()) if (item !== undefined) items.push(item);
    return items;
  }
}
