import {once} from 'node:events';
import {InputError} from '../case/errors.js';
import {isJudged} from '../case/verdict.js';
import {findChange, type Side} from '../subjects/find-change.js';
import {publishedVersions} from '../subjects/npm.js';
import {isPublished, resolveCompiler, resolveReact} from '../subjects/resolve.js';
import type {Subjects} from '../subjects/types.js';
import {versionsBetween} from '../subjects/versions-between.js';
import type {SubjectName} from '../subjects/versions.js';
import {sameFailure, tryCheck} from './evidence.js';
import type {Checker, Suspect} from './types.js';

type Failing = Pick<Suspect, 'testCase' | 'difference'>;

/** One subject that went from one published version to another. */
interface Upgrade {
  subject: SubjectName;
  from: string;
  to: string;
  /** Tonight's subjects, with this one at another version. */
  at(version: string): Promise<Subjects>;
}

/**
 * The first published version that has a regression, as in `babel@1.0.0`. Nothing when a side is no published version,
 * the registry is out of reach, or the run ends first: the regression stands without it.
 */
export async function firstBadVersion(
  checker: Checker,
  failing: Failing,
  signal: AbortSignal,
): Promise<string | undefined> {
  const older = checker.controlFor(failing.testCase.target)?.subjects;
  if (!older || signal.aborted) return undefined;
  const done = new AbortController();
  // An install cannot be stopped halfway, so the end of the run does not wait for it.
  const ended = once(signal, 'abort', {signal: done.signal}).then(() => undefined);
  try {
    return await Promise.race([search(checker, failing, older), ended]);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  } finally {
    done.abort();
  }
}

async function search(checker: Checker, failing: Failing, older: Subjects): Promise<string | undefined> {
  const {testCase, difference} = failing;
  const check = (subjects: Subjects): ReturnType<typeof tryCheck> =>
    // A process per version: in a shared one, every version that was tried would stay in memory.
    tryCheck(checker, testCase, {only: difference.check, settings: {subjects}, fresh: true});
  // Where the older subjects have the symptom too, only the exact values tell the two failures apart.
  const byValues = sameFailure(await check(older), difference) !== undefined;

  for (const {subject, from, to, at} of upgradesBetween(older, checker.subjects)) {
    const sideOf = async (version: string): Promise<Side> => {
      const result = await at(version).then(check, unlessBadInput);
      if (!isJudged(result?.verdict)) return 'skip';
      const alike = sameFailure(result, difference);
      return alike && (!byValues || alike.fingerprint === difference.fingerprint) ? 'after' : 'before';
    };
    // The compiler and React may both have changed. The one to blame is the one whose older version cures the case.
    if ((await sideOf(from)) !== 'before') continue;
    const versions = versionsBetween(subject, [from, to], (await publishedVersions(subject)).versions);
    const {first, undecided} = await findChange(versions[0] === from ? versions : versions.toReversed(), sideOf);
    return undecided.length === 0 ? `${subject}@${first}` : undefined;
  }
  return undefined;
}

function unlessBadInput(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}

function upgradesBetween(older: Subjects, now: Subjects): Upgrade[] {
  const upgrades: Upgrade[] = [];
  const {name} = now.compiler;
  if ([older, now].every(({compiler}) => compiler.name === name && isPublished(compiler))) {
    const at = async (version: string): Promise<Subjects> => ({
      ...now,
      compiler: await resolveCompiler(`${name}@${version}`),
    });
    upgrades.push({subject: name, from: older.compiler.version, to: now.compiler.version, at});
  }
  if ([older, now].every(({react}) => isPublished(react))) {
    const at = async (version: string): Promise<Subjects> => ({...now, react: await resolveReact(version)});
    upgrades.push({subject: 'react', from: older.react.version, to: now.react.version, at});
  }
  return upgrades.filter(({from, to}) => from !== to);
}
