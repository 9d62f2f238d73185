import {compareVersions, type SubjectName} from './versions.js';

const isStable = (version: string): boolean => !version.includes('-');
const isExperimental = (version: string): boolean => version.includes('-experimental-');

function isOnLine(subject: SubjectName, version: string, ends: readonly string[]): boolean {
  if (ends.every(isStable)) return isStable(version);
  if (subject !== 'react') return true;
  // React's stable releases branch off (18.3.1 lacks two years of 18.3.0 canaries), and its experimental builds turn on
  // other features. Either would put a second change on the line.
  return /-20\d{6}$/.test(version) && isExperimental(version) === ends.some(isExperimental);
}

/** The versions to search, oldest first, with both ends. */
export function versionsBetween(
  subject: SubjectName,
  ends: readonly [string, string],
  published: readonly string[],
): string[] {
  const order = (a: string, b: string): number => compareVersions(subject, a, b);
  const [oldest, newest] = ends.toSorted(order) as [string, string];
  const inside = published.filter(
    version => isOnLine(subject, version, ends) && order(oldest, version) < 0 && order(version, newest) < 0,
  );
  return [oldest, ...inside.sort(order), newest];
}
