import Range from 'semver/classes/range.js';
import type {Expectation, TargetName} from '../case/types.js';
import {ownSubjects} from '../subjects/resolve.js';
import type {Subjects} from '../subjects/types.js';
import {compareVersions, inRange, releaseOf} from '../subjects/versions.js';
import {TARGETS} from '../targets/index.js';
import type {CorpusEntry} from './types.js';

/** A subject as an expectation names it. */
export interface Release {
  subject: Expectation['subject'];
  version: string;
}

export function releaseUnderTest(target: TargetName, {compiler, react}: Subjects): Release {
  return TARGETS[target].subject === 'react'
    ? {subject: 'react', version: releaseOf(react)}
    : {subject: compiler.name, version: compiler.version};
}

function covers({subject, range}: Expectation, release: Release): boolean {
  return subject === release.subject && inRange(subject, release.version, range);
}

/** The checks that a case says it fails on this release. None: it must pass. */
export function expectedChecks(fails: readonly Expectation[], release: Release): string[] {
  return [...new Set(fails.filter(expectation => covers(expectation, release)).flatMap(({checks}) => checks))];
}

/** Whether the subject is a published release that the entry names, or one no later than our own copy. */
export function wasSeenOn({testCase: {target}, pragmas}: CorpusEntry, subjects: Subjects): boolean {
  const release = releaseUnderTest(target, subjects);
  const role = TARGETS[target].subject;
  if (/[/\\]/.test(subjects[role].spec)) return false;
  const own = release.subject === 'babel' || release.subject === 'react' ? ownSubjects()[role] : undefined;
  if (own && compareVersions(release.subject, release.version, own.version) <= 0) return true;
  const starts = pragmas.fails.filter(each => covers(each, release)).flatMap(({range}) => lowerBounds(range));
  return starts.includes(release.version);
}

/** Expectations that say: from this release on, it fails exactly these checks. Earlier releases stay as they were. */
export function expecting(fails: readonly Expectation[], release: Release, checks: readonly string[]): Expectation[] {
  const {subject, version} = release;
  const kept = fails.flatMap(expectation =>
    covers(expectation, release) ? endedAt(expectation, release) : expectation,
  );
  if (checks.length === 0) return kept;
  // If the entry already has an expectation for a later release, the new range ends where that one starts.
  const [nextStart] = kept
    .filter(expectation => expectation.subject === subject)
    .flatMap(({range}) => lowerBounds(range))
    .filter(start => compareVersions(subject, start, version) > 0)
    .sort((a, b) => compareVersions(subject, a, b));
  return [...kept, {subject, range: `>=${version}${nextStart ? ` <${nextStart}` : ''}`, checks: [...checks]}];
}

export function lowerBounds(range: string): string[] {
  return new Range(range).set
    .flat()
    .filter(({operator, value}) => value !== '' && !operator.startsWith('<'))
    .map(({semver}) => semver.version);
}

function endedAt(expectation: Expectation, {subject, version}: Release): Expectation[] {
  const alternatives = new Range(expectation.range).set.flatMap(comparators => {
    const range = comparators.join(' ') || '*';
    if (!inRange(subject, version, range)) return range;
    if (lowerBounds(range).some(start => inRange(subject, version, start))) return [];
    return [...comparators.filter(({operator}) => operator.startsWith('>')), `<${version}`].join(' ');
  });
  return alternatives.length === 0 ? [] : [{...expectation, range: alternatives.join(' || ')}];
}

/** The constructs to generate rarely, because they trigger bugs that these subjects are known to have. */
export function avoidedConstructs(entries: readonly CorpusEntry[], subjects: Subjects): string[] {
  const present = entries.filter(
    ({pragmas, testCase}) => expectedChecks(pragmas.fails, releaseUnderTest(testCase.target, subjects)).length > 0,
  );
  return [...new Set(present.flatMap(({pragmas}) => pragmas.avoid))].sort();
}
