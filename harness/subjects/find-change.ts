/** Which end a version behaves like, or that it cannot tell. */
export type Side = 'before' | 'after' | 'skip';

export interface Change {
  /** The newest version known to behave as the old end does. */
  last: string;
  /** The oldest version known to behave as the new end does. */
  first: string;
  /** The versions between those two, none of which could be judged. */
  undecided: string[];
}

/** Each skip costs an install, and so many mean that the registry is at fault. */
export const MAX_SKIPS = 20;

/** Binary search over `versions`, oldest first, whose two ends are known to differ. */
export async function findChange(
  versions: readonly string[],
  sideOf: (version: string) => Promise<Side>,
): Promise<Change> {
  let [low, high] = [0, versions.length - 1];
  const skipped: number[] = [];
  while (skipped.length < MAX_SKIPS) {
    const index = middleOfWidestGap([low, ...skipped.filter(at => low < at && at < high), high]);
    if (index === undefined) break;
    const side = await sideOf(versions[index] as string);
    if (side === 'before') low = index;
    else if (side === 'after') high = index;
    else skipped.push(index);
  }
  return {last: versions[low] as string, first: versions[high] as string, undecided: versions.slice(low + 1, high)};
}

/** Versions that cannot be judged are often neighbours, so the next try keeps away from all that were tried. */
function middleOfWidestGap(tried: number[]): number | undefined {
  const sorted = tried.toSorted((a, b) => a - b);
  const gaps = sorted.slice(1).map((end, index) => ({end, width: end - (sorted[index] as number)}));
  const widest = gaps.reduce((best, gap) => (gap.width > best.width ? gap : best));
  return widest.width > 1 ? widest.end - Math.ceil(widest.width / 2) : undefined;
}
