/**
 * A smallest set of `items` that cures, preferring early ones; undefined when even all of them do not.
 * It asks `cures` a few times per item of the answer, however long the list.
 */
export async function smallestCure<Item>(
  items: Item[],
  cures: (chosen: Item[]) => Promise<boolean>,
): Promise<Item[] | undefined> {
  const needed: Item[] = [];
  let rest = items;
  do {
    const length = await shortestPrefix(rest.length, count => cures([...needed, ...rest.slice(0, count)]));
    if (length === undefined) return undefined;
    needed.push(rest[length - 1] as Item);
    rest = rest.slice(0, length - 1);
  } while (rest.length > 0 && !(await cures(needed)));
  return needed;
}

// Doubling first: the answer is nearly always among the first few, and long prefixes cost the most to try.
async function shortestPrefix(length: number, holds: (count: number) => Promise<boolean>): Promise<number | undefined> {
  let [low, high] = [0, 1];
  if (length === 0) return undefined;
  while (!(await holds(high))) {
    if (high === length) return undefined;
    [low, high] = [high, Math.min(length, high * 2)];
  }
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (await holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}
