// Short lists, of which trees and compiled code hold a great many.

/**
 * `list` with `item` added. The caller must use only the result from then on. At the first `push` V8 makes room for
 * seventeen items, and most lists end with four or fewer.
 */
export function extended<Item>(list: Item[], item: Item): Item[] {
  switch (list.length) {
    case 0:
      return [item];
    case 1:
      return [list[0], item];
    case 2:
      return [list[0], list[1], item];
    case 3:
      return [list[0], list[1], list[2], item];
    default:
      list.push(item);
      return list;
  }
}
