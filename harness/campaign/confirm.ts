import path from 'node:path';
import {hashOf} from '../case/hash.js';
import {readHeader} from '../case/header.js';
import {movedTo} from '../case/move.js';
import {readPragmas, runPragmas, withPragmas} from '../case/pragmas.js';
import type {Case, CheckResult} from '../case/types.js';
import type {CorpusEntry} from '../corpus/types.js';
import {unlessClosed} from '../execution/processes/pool.js';
import {flagsOf, recordOf, versionsOf} from '../options/settings.js';
import type {RunFolder} from '../runs/run-folder.js';
import type {Finding} from '../runs/types.js';
import {standaloneScript} from '../standalone/index.js';
import {pinned, sameFailure, tryCheck} from '../triage/evidence.js';
import {isRegression, tryOnOlder} from '../triage/older.js';
import type {PoolChecker} from '../triage/pool-checker.js';
import {idOf} from '../triage/signature.js';
import type {Signature, Suspect} from '../triage/types.js';

/** A generated case that differs. */
export interface Hit extends Pick<Finding, 'token' | 'firstSeenAfter' | 'firstSeenAfterCases'> {
  original: Case;
}

/** A cause with one case that shows it. It becomes a finding once that case has failed again. */
export interface DraftFinding extends Pick<Suspect, 'testCase' | 'difference' | 'edit' | 'repair' | 'onOlder'> {
  signature: Signature;
  shrunk: boolean;
  untriaged?: true;
  known?: CorpusEntry;
}

export interface Confirmed {
  finding: Finding;
  /** The standalone script, which is too long to go into every report. */
  script?: string;
  /** Absent when the run ended before the case could be checked again. */
  result?: CheckResult;
}

export interface ConfirmOptions {
  checker: PoolChecker;
  folder: RunFolder;
  /** The run has `--since`, so each finding says whether it is a regression. */
  hasSince: boolean;
}

/** Checks the very text that would be saved, a new one in a new process. Nothing when it does not fail there. */
export async function confirm(draft: DraftFinding, hit: Hit, options: ConfirmOptions): Promise<Confirmed | undefined> {
  const {checker, folder, hasSince} = options;
  const {settings} = checker;
  const fileFor = (id: string): string => folder.caseFileFor(id, path.extname(draft.testCase.path));
  const testCase = asSaved(draft, fileFor(idOf(draft.signature)), checker);
  const result = await unlessClosed(tryCheck(checker, testCase, {artifacts: true, fresh: !draft.known}));
  const difference = result ? sameFailure(result, draft.difference) : draft.difference;
  if (!difference) return undefined;

  // What turns a night red is tried in a new process on both sides.
  const failing = {testCase, difference, repair: draft.repair};
  const onOlder = draft.known
    ? undefined
    : ((await unlessClosed(tryOnOlder(checker, failing, isRegression(draft)))) ?? draft.onOlder);
  const regression = isRegression({onOlder});
  const id = regression ? hashOf(`regression ${idOf(draft.signature)}`, 6) : idOf(draft.signature);
  const script = await standaloneScript(testCase, difference, settings);
  const finding: Finding = {
    id,
    status: draft.known ? 'known' : 'new',
    known: draft.known?.name ?? null,
    description: draft.known?.description || undefined,
    ...(hasSince && {regression, onOlder}),
    target: hit.original.target,
    check: difference.check,
    hits: 1,
    file: fileFor(id),
    token: hit.token,
    firstSeenAfter: hit.firstSeenAfter,
    firstSeenAfterCases: hit.firstSeenAfterCases,
    signature: draft.signature,
    subjects: versionsOf(settings.subjects),
    source: testCase.source,
    shrunk: draft.shrunk,
    untriaged: draft.untriaged,
    difference: {...difference, pinnedSource: undefined},
    seenIn: [settings.chrome ? 'chromium' : 'jsdom'],
    notSeenIn: [],
    artifacts: result?.artifacts ?? {},
    curedBy: [],
    edit: draft.edit && {id: draft.edit.id, diff: draft.edit.diff},
    replayFlags: flagsOf(settings, testCase.target),
    scriptPackages: script?.packages,
  };
  return {finding, script: script?.text, result};
}

/** The case as `file` will hold it: under its one failing schedule, and with a record of the subjects and options. */
function asSaved(draft: DraftFinding, file: string, {settings}: PoolChecker): Case {
  const moved = movedTo(pinned(draft.testCase, draft.difference), file);
  const own = runPragmas(readPragmas(moved));
  const recorded = {...recordOf(settings, moved.target, path.dirname(file)), build: own.build, edit: draft.edit?.id};
  return {...moved, source: withPragmas(readHeader(moved.source).body, {...own, recorded})};
}

export function caseOf({file, source, target}: Finding): Case {
  return {path: file, source, target};
}
