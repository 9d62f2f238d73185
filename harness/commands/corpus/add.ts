import path from 'node:path';
import {InputError} from '../../case/errors.js';
import {hashOf} from '../../case/hash.js';
import {readHeader} from '../../case/header.js';
import {readPragmas} from '../../case/pragmas.js';
import type {Case, Difference} from '../../case/types.js';
import {isJudged} from '../../case/verdict.js';
import {releaseUnderTest, type Release} from '../../corpus/expectations.js';
import {loadCorpus, userCorpus} from '../../corpus/load.js';
import {failedChecks} from '../../corpus/outcome.js';
import {addEntry} from '../../corpus/store.js';
import {checkCases, optionsFor} from '../check/index.js';
import type {CheckOptions} from '../../options/schema.js';
import {recordOf, settingsFrom} from '../../options/settings.js';
import type {CaseReport, SubjectVersions} from '../../runs/types.js';

export interface Added {
  file: string;
  /** False when the corpus already held this case. */
  created: boolean;
  release: Release;
  checks: string[];
  subjects: SubjectVersions;
}

/** Checks a case on the subjects that it records, and saves it with what it did as its expectation. */
export async function addToCorpus(
  given: {file: string; testCase: Case},
  options: CheckOptions & {name?: string},
): Promise<Added> {
  const folder = userCorpus(options);
  if (folder === undefined) throw new InputError('--corpus none: there is no corpus to add to');
  if (options.name !== undefined && !/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,99}$/u.test(options.name)) {
    throw new InputError(`--name: expected letters, digits and dashes, not ${JSON.stringify(options.name)}`);
  }
  const {testCase} = given;
  const own = optionsFor(testCase, {...options, baseline: undefined, recordedSubjects: true});
  const {entries} = await loadCorpus(options);
  const {cases, subjects} = await checkCases([given], own);
  const checked = cases[0] as CaseReport;
  if (checked.badInput) throw new InputError(checked.reason);
  if (checked.verdict === 'error') throw new Error(`${given.file}: ${checked.reason}`);
  if (!isJudged(checked.verdict)) {
    throw new InputError(`${given.file}: not added, because its verdict is ${checked.verdict}: ${checked.reason}`);
  }

  const settings = await settingsFrom(own);
  const release = releaseUnderTest(testCase.target, settings.subjects);
  const checks = failedChecks(checked);
  // An entry runs on whatever is under test, so it keeps its options but not its subjects.
  const record = recordOf(settings, testCase.target, path.resolve(folder));
  const {edit} = readPragmas(testCase).recorded ?? {};
  const kept = {...record, edit, compiler: undefined, react: undefined, dom: settings.chrome ? record.dom : undefined};
  const recorded = Object.values(kept).some(value => value !== undefined) ? kept : undefined;
  const [difference] = checked.differences;
  const name = options.name ?? nameFor(testCase, difference);
  const pragmas = {...readPragmas(testCase), recorded};
  const added = addEntry({folder, name, testCase: described(testCase, difference), pragmas, release, checks}, entries);
  return {...added, release, checks, subjects};
}

/** A finding's file is always called `case`, which says nothing. */
function nameFor({path: file, source, target}: Case, difference: Difference | undefined): string {
  const {name} = path.parse(file);
  if (name !== 'case' && name !== 'original') return name.replace(/^\.+|\.(?=test$|spec$|d$)/g, '-');
  const words = (difference?.symptom ?? target).toLowerCase().match(/[a-z]+/g) ?? [];
  return [...words.slice(0, 6), hashOf(readHeader(source).body, 6)].join('-');
}

function described(testCase: Case, difference: Difference | undefined): Case {
  if (!difference || readHeader(testCase.source).prose) return testCase;
  // Only words: an `@` would start a pragma.
  const description = difference.symptom.replace(/[^\p{L}\p{N}_.,:;'"<>()$-]+/gu, ' ').trim();
  return {...testCase, source: `// Fails the ${difference.check} check: ${description}.\n${testCase.source}`};
}
