import path from 'node:path';
import {readHeader} from '../case/header.js';
import {movedTo} from '../case/move.js';
import {readPragmas, runPragmas, withPragmas} from '../case/pragmas.js';
import type {Case, CheckResult, Difference} from '../case/types.js';
import type {CorpusEntry} from '../corpus/types.js';
import {standaloneScript} from '../standalone/index.js';
import type {EditUndone} from '../subjects/types.js';
import {TARGETS} from '../targets/index.js';
import {curingFlags} from '../triage/cures.js';
import {pinned, sameFailure, tryCheck} from '../triage/evidence.js';
import {accountsFor, idOf} from '../triage/signature.js';
import type {Signature} from '../triage/types.js';
import {THE_COMPILER} from '../execution/processes/death.js';
import {absorb, findingFor, inReportOrder} from '../runs/grouping.js';
import type {PoolChecker} from '../triage/pool-checker.js';
import {unlessClosed} from '../execution/processes/pool.js';
import type {RunFolder} from '../runs/run-folder.js';
import {flagsOf, recordOf, versionsOf} from '../options/settings.js';
import type {Finding} from '../runs/types.js';

/** A generated case that differs. */
export interface Hit extends Pick<Finding, 'token' | 'firstSeenAfter' | 'firstSeenAfterCases'> {
  original: Case;
}

/** A cause with one case that shows it. It becomes a finding once that case has failed again. */
export interface DraftFinding {
  signature: Signature;
  testCase: Case;
  difference: Difference;
  shrunk: boolean;
  known?: CorpusEntry;
  edit?: EditUndone;
}

/** A campaign's findings. Each is on disk from the moment that it is added. */
export class Findings {
  private all: Finding[] = [];
  /** Too long to go into every report. */
  private readonly scripts = new WeakMap<Finding, string | undefined>();

  constructor(
    private readonly checker: PoolChecker,
    private readonly folder: RunFolder,
  ) {}

  get list(): Finding[] {
    return inReportOrder(this.all);
  }

  get newCount(): number {
    return this.all.filter(({status}) => status === 'new').length;
  }

  find(signature: Signature): Finding | undefined {
    return findingFor(this.all, signature);
  }

  /** Counts a hit towards the finding that accounts for this signature, if there is one. */
  count(signature: Signature, hit: Hit): boolean {
    const finding = this.find(signature);
    if (finding) absorb(finding, {...hit, hits: 1});
    return finding !== undefined;
  }

  /** Checks the very text that would be saved, a new one in a new process. Nothing when it does not fail there. */
  async confirm(draft: DraftFinding, hit: Hit): Promise<{finding: Finding; result?: CheckResult} | undefined> {
    const {settings} = this.checker;
    const {target} = draft.testCase;
    const id = idOf(draft.signature);
    const file = this.folder.caseFileFor(id, path.extname(draft.testCase.path));
    const moved = movedTo(pinned(draft.testCase, draft.difference), file);
    const own = runPragmas(readPragmas(moved));
    const recorded = {...recordOf(settings, target, path.dirname(file)), build: own.build, edit: draft.edit?.id};
    const source = withPragmas(readHeader(moved.source).body, {...own, recorded});

    const result = await unlessClosed(
      tryCheck(this.checker, {...moved, source}, {artifacts: true, fresh: !draft.known}),
    );
    const difference = result ? sameFailure(result, draft.difference) : draft.difference;
    if (!difference) return undefined;
    const script = await standaloneScript({...moved, source}, difference, settings);
    const finding: Finding = {
      id,
      status: draft.known ? 'known' : 'new',
      known: draft.known?.name ?? null,
      description: draft.known?.description || undefined,
      target: hit.original.target,
      check: difference.check,
      hits: 1,
      file,
      token: hit.token,
      firstSeenAfter: hit.firstSeenAfter,
      firstSeenAfterCases: hit.firstSeenAfterCases,
      signature: draft.signature,
      subjects: versionsOf(settings.subjects),
      source,
      shrunk: draft.shrunk,
      difference: {...difference, pinnedSource: undefined},
      seenIn: [settings.chrome ? 'chromium' : 'jsdom'],
      notSeenIn: [],
      artifacts: result?.artifacts ?? {},
      curedBy: [],
      edit: draft.edit && {id: draft.edit.id, diff: draft.edit.diff},
      replayFlags: flagsOf(settings, target),
      scriptPackages: script?.packages,
    };
    this.scripts.set(finding, script?.text);
    return {finding, result};
  }

  /** Saves a finding. Earlier ones that it shows to be larger cases of its cause become part of it. */
  add(finding: Finding, hit: Hit): void {
    this.folder.saveFinding(finding, hit.original, this.scripts.get(finding));
    const larger = this.all.filter(other => accountsFor(finding.signature, other.signature));
    this.all = [...this.all.filter(other => !larger.includes(other)), finding];
    for (const other of larger) {
      absorb(finding, other);
      this.folder.moveInto(other, finding);
    }
  }

  /** Adds what a bug report wants: whether Chromium shows it too, and which flag makes it go away. */
  async annotate(finding: Finding, result: CheckResult, chrome: string | undefined): Promise<void> {
    const testCase = {path: finding.file, source: finding.source, target: finding.target};
    if (TARGETS[finding.target].subject === 'compiler')
      finding.curedBy = await curingFlags(this.checker, testCase, result);
    // No DOM has a part in it, and waiting for it again takes long.
    const isInCompiler = finding.difference.symptom.startsWith(`${THE_COMPILER} `);
    if (chrome && !isInCompiler) {
      const inChromium = await tryCheck(this.checker, testCase, {settings: {chrome, closesChrome: true}});
      if (inChromium.differences.some(({check}) => check === finding.check)) finding.seenIn.push('chromium');
      else if (inChromium.verdict === 'same' || inChromium.verdict === 'differs') finding.notSeenIn.push('chromium');
    }
    this.folder.saveFinding(finding);
  }
}
