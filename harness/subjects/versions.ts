import Range from 'semver/classes/range.js';
import compare from 'semver/functions/compare.js';
import type {Expectation} from '../case/types.js';
import type {ReactSubject} from './types.js';

export type SubjectName = Expectation['subject'];

/** The Babel plugin's releases whose names hold no date. */
const COMPILER_RELEASES: Record<string, string> = {
  '0.0.0': '20240101',
  '19.1.0-rc.1': '20250422',
  '19.1.0-rc.2': '20250514',
  '19.1.0-rc.3': '20250828',
  '1.0.0': '20251007',
};

/** The last day on which experimental builds led to each React release. 18.3 added only warnings to 18.2. */
const REACT_RELEASES: [lastDay: string, release: string][] = [
  ['20220329', '18.0.0'],
  ['20220426', '18.1.0'],
  ['20220614', '18.2.0'],
  ['20241205', '19.0.0'],
  ['20250328', '19.1.0'],
  ['20251001', '19.2.0'],
  ['20260909', '19.3.0'],
];
const NEXT_REACT_RELEASE = '19.4.0';

/** What packages call themselves in their repositories, whatever their age. The first is the Babel plugin's. */
const PLACEHOLDER = /^0\.0\.0(?:-experimental-334f00b-20240725|-(?!.*-20\d{6}$).*)?$/;
const CHECKOUT_MARK = /[-.]checkout$/;

/** The version of a compiler that was found in a folder. A placeholder is marked as newer than every release. */
export function versionOfCheckout(version: string): string {
  if (!PLACEHOLDER.test(version) || CHECKOUT_MARK.test(version)) return version;
  return `${version}${version.includes('-') ? '.' : '-'}checkout`;
}

/** What the build calls itself. */
export function statedVersion(version: string): string {
  return version.replace(CHECKOUT_MARK, '');
}

function dateIn(version: string): string | undefined {
  return /-(20\d{6})$/.exec(version)?.[1];
}

function reactRelease(version: string): string {
  if (!version.startsWith('0.0.0-')) return version.replace(/[-+].*/, '');
  const date = dateIn(version);
  return (date && REACT_RELEASES.find(([lastDay]) => date <= lastDay)?.[1]) || NEXT_REACT_RELEASE;
}

/** The release that a React build is, or leads to. */
export function releaseOf(react: Pick<ReactSubject, 'version'>): string {
  return reactRelease(react.version);
}

/** Negative when `a` came out before `b`. */
export function compareVersions(subject: SubjectName, a: string, b: string): number {
  if (CHECKOUT_MARK.test(a) || CHECKOUT_MARK.test(b))
    return Number(CHECKOUT_MARK.test(a)) - Number(CHECKOUT_MARK.test(b));
  // An undated version that no table knows is newer than all that they do.
  const dayOf = (version: string): string =>
    dateIn(version) ?? (subject === 'babel' ? COMPILER_RELEASES[version] : undefined) ?? '99999999';
  const byDay = Math.sign(Number(dayOf(a)) - Number(dayOf(b)));
  if (subject === 'babel') return byDay || compare(a, b);
  if (subject === 'react') return compare(reactRelease(a), reactRelease(b)) || byDay || compare(a, b);
  return compare(a, b);
}

/** Whether `version` is in a semver-style range, with versions in order of release. */
export function inRange(subject: SubjectName, version: string, range: string): boolean {
  const orderAgainst = (bound: string): number =>
    subject === 'react'
      ? compare(reactRelease(version), reactRelease(bound))
      : compareVersions(subject, version, bound.replace(/-0$/, ''));
  return new Range(range).set.some(comparators =>
    comparators.every(({operator, value, semver}) => {
      if (value === '') return true;
      const order = orderAgainst(semver.version);
      if (order === 0) return operator !== '<' && operator !== '>';
      return operator.startsWith(order < 0 ? '<' : '>');
    }),
  );
}
