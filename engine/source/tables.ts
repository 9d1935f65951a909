export function append<Key, Item>(table: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = table.get(key);
  if (items) items.push(item);
  else table.set(key, [item]);
}

/** How many of the numbers, which are in ascending order, are at most `limit`. */
export function countUpTo(sorted: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
