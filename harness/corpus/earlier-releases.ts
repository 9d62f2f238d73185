// An entry says where it was seen to fail. Nobody tried it on the releases before that, so its bug may be there too.
import type {Expectation} from '../case/types.js';
import {compareVersions} from '../subjects/versions.js';
import {TARGETS} from '../targets/index.js';
import {expectedChecks, lowerBounds, type Release} from './expectations.js';
import {isInShippedCorpus} from './load.js';
import type {CorpusEntry} from './types.js';

export type PossibleChecks = ReadonlyMap<CorpusEntry, string[]>;

/** Triage asks at every step of a shrink. */
const answers = new WeakMap<readonly CorpusEntry[], Map<string, PossibleChecks>>();

/** The releases of a subject at which these expectations start, earliest first. */
function startsOf(fails: readonly Expectation[], {subject}: Release): string[] {
  return fails
    .filter(expectation => expectation.subject === subject)
    .flatMap(({range}) => lowerBounds(range))
    .sort((a, b) => compareVersions(subject, a, b));
}

/**
 * The checks that each entry may fail on a release, for the entries that may fail there at all. That is what an entry
 * declares for it. On a release before the first that it names, it is whatever it declares for any other. An entry that
 * names no release of this subject was seen to pass on the newest one that the shipped corpus knows, and on no earlier.
 */
export function possibleChecks(entries: readonly CorpusEntry[], release: Release): PossibleChecks {
  const byRelease = answers.get(entries) ?? new Map<string, PossibleChecks>();
  const key = `${release.subject} ${release.version}`;
  const answer = byRelease.get(key) ?? workOut(entries, release);
  answers.set(entries, byRelease.set(key, answer));
  return answer;
}

function workOut(entries: readonly CorpusEntry[], release: Release): PossibleChecks {
  const shipped = entries.filter(isInShippedCorpus).flatMap(({pragmas}) => pragmas.fails);
  const newestKnown = startsOf(shipped, release).at(-1);
  const checksOf = ({pragmas: {fails}, testCase}: CorpusEntry): string[] => {
    if ((TARGETS[testCase.target].subject === 'react') !== (release.subject === 'react')) return [];
    const declared = expectedChecks(fails, release);
    const namesSubject = fails.some(({subject}) => subject === release.subject);
    const firstTried = namesSubject ? startsOf(fails, release)[0] : newestKnown;
    const isEarlier = firstTried !== undefined && compareVersions(release.subject, release.version, firstTried) < 0;
    return declared.length === 0 && isEarlier ? [...new Set(fails.flatMap(({checks}) => checks))] : declared;
  };
  return new Map(entries.map(entry => [entry, checksOf(entry)] as const).filter(([, checks]) => checks.length > 0));
}
