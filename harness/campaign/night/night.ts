import path from 'node:path';
import {hashOf} from '../../case/hash.js';
import {readPragmas} from '../../case/pragmas.js';
import type {TargetName} from '../../case/types.js';
import {unlessClosed} from '../../execution/processes/pool.js';
import {flagsOf, versionsOf} from '../../options/settings.js';
import {addToBacklog, backlogEntryOf, inBacklogOrder, withRepeatsMarked} from '../../runs/backlog.js';
import {faultOfRun} from '../../runs/fault.js';
import {keepSubjects} from '../../runs/kept-subjects.js';
import type {BacklogEntry, Closed, Comparison, Finding, RunReport} from '../../runs/types.js';
import {testsCompiler} from '../../targets/index.js';
import {firstBadVersion} from '../../triage/first-bad.js';
import {isRegression} from '../../triage/older.js';
import {Triage} from '../../triage/triage.js';
import {annotate, compilersSharing, type AnnotateOptions} from '../annotate.js';
import {caseOf, confirm, type Confirmed, type Hit} from '../confirm.js';
import type {Findings} from '../findings.js';
import type {Past} from './past.js';
import {review, shrunkAtLast, type Review, type Reviewer} from './review.js';

export interface NightOptions extends AnnotateOptions {
  past: Past;
  targets: TargetName[];
  triage: Triage;
  findings: Findings;
  shrink: boolean;
}

type StillFails = Extract<Review, {outcome: 'fails'}>;

/** What a run under `--since` takes over from earlier nights, checks again, and hands on. */
export class Night {
  private readonly compared: Omit<Comparison, 'isGood'>;
  private readonly regressions: Finding[];
  private backlog: BacklogEntry[];
  private readonly closed: Closed[] = [];
  private readonly corpusHash: string;
  private readonly reviewers = new Map<string, Reviewer>();

  /** Copies all of it into the run folder at once, so that a run which is killed loses no history. */
  constructor(private readonly options: NightOptions) {
    const {past, targets, checker, triage, findings, folder} = options;
    const older = past.older && keepSubjects(past.older, folder.directory);
    this.compared = {targets, subjects: keepSubjects(checker.subjects, folder.directory), older};
    this.regressions = past.regressions.map(regression => findings.carry(regression));
    this.backlog = past.backlog.map(entry => folder.adopt(entry, 'backlog'));
    this.corpusHash = hashOf(checker.entries.map(({testCase}) => testCase.source).join('\n'));
    const {mode, compilerOptions, bailouts, chrome} = checker.settings;
    this.reviewers.set(JSON.stringify({mode, compilerOptions, bailouts, chrome}), {checker, triage});
  }

  addTo(report: RunReport): RunReport {
    // A run that was cut short has not shown its subjects to be as good as the older ones.
    const hasLooked = report.state === 'finished' || (report.state === 'interrupted' && !this.compared.older);
    const isGood = hasLooked && !faultOfRun(report) && !report.findings.some(({regression}) => regression);
    const since = [{...this.compared, isGood}];
    return withRepeatsMarked({...report, since, backlog: inBacklogOrder(this.backlog), closed: this.closed});
  }

  /** This comes before any new case, so that whether the night is red does not depend on its seed. */
  async replayRegressions(): Promise<void> {
    await Promise.all(this.regressions.map(regression => unlessClosed(this.replayRegression(regression))));
  }

  /** One entry at a time, beside the fuzzing. What the night has no time for is handed on as it is. */
  async replayBacklog(): Promise<void> {
    for (const entry of this.backlog) {
      if (this.options.signal.aborted) return;
      if (this.backlog.includes(entry)) await unlessClosed(this.replayEntry(entry));
    }
  }

  private async replayRegression(regression: Finding): Promise<void> {
    const {findings, folder, signal} = this.options;
    const reviewer = await this.reviewerFor(regression);
    const found = reviewer && (await review(regression, reviewer, true));
    if (!reviewer || !found || found.outcome === 'unjudged') return;
    if (found.outcome === 'closed') return this.close(regression, found);
    await this.bringUpToDate(regression, found, reviewer);
    const shrunk = await this.shrinkIfCutOff(regression, found, reviewer);
    if (shrunk && 'why' in shrunk) return this.close(regression, shrunk);
    if (shrunk) {
      findings.remove(regression);
      findings.add(shrunk, hitOf(regression));
      if (shrunk.result) await annotate(shrunk.finding, shrunk.result, this.options);
    }
    const open = shrunk?.finding ?? regression;
    if (open.onOlder !== 'cannot be judged' && !isRegression(open)) return this.moveToBacklog(open);
    open.regression = true;
    open.firstBadVersion ??= await firstBadVersion(reviewer.checker, {...open, testCase: caseOf(open)}, signal);
    folder.saveFinding(open);
  }

  private async replayEntry(entry: BacklogEntry): Promise<void> {
    const {folder} = this.options;
    const reviewer = await this.reviewerFor(entry);
    const found = reviewer && (await review(entry, reviewer, entry.unknownTo !== this.corpusHash));
    if (!reviewer || !found || found.outcome === 'unjudged') return;
    if (found.outcome === 'closed') return this.close(entry, found);
    await this.bringUpToDate(entry, found, reviewer);
    entry.unknownTo = this.corpusHash;
    const shrunk = await this.shrinkIfCutOff(entry, found, reviewer);
    if (!shrunk) return;
    if ('why' in shrunk) return this.close(entry, shrunk);

    const {finding, script} = shrunk;
    const file = folder.caseFileFor(finding.id, path.extname(finding.file), 'backlog');
    const replacement = {...(await backlogEntryOf({...finding, file}, entry.lastSeenOn)), nights: entry.nights};
    folder.saveFinding(replacement, caseOf(entry), script);
    this.remove(entry);
    this.backlog = addToBacklog(this.backlog, [replacement]);
  }

  private async bringUpToDate(finding: Finding, found: StillFails, {checker}: Reviewer): Promise<void> {
    const {result, difference, onOlder} = found;
    const sharedWith = testsCompiler(finding.target)
      ? await compilersSharing(checker, caseOf(finding), difference)
      : undefined;
    Object.assign(finding, {
      subjects: versionsOf(checker.subjects),
      onOlder,
      check: difference.check,
      difference: {...difference, pinnedSource: undefined},
      artifacts: result.artifacts ?? {},
      replayFlags: flagsOf(checker.settings, finding.target),
      sharedWith,
    } satisfies Partial<Finding>);
    this.options.folder.saveFinding(finding);
  }

  /** A case that an earlier night had no time for gets its turn now. Nothing when it stays as it is. */
  private async shrinkIfCutOff(
    finding: Finding,
    {result, difference}: StillFails,
    reviewer: Reviewer,
  ): Promise<Confirmed | Pick<Closed, 'why' | 'known'> | undefined> {
    const {folder, shrink, signal} = this.options;
    if (!finding.untriaged || !shrink) return undefined;
    const draft = await shrunkAtLast(
      {testCase: caseOf(finding), result: {...result, differences: [difference]}},
      reviewer,
    );
    if (!draft || signal.aborted) return undefined;
    if (draft.known) return {why: 'known', known: draft.known.name};
    const confirmed = await confirm(draft, hitOf(finding), {checker: reviewer.checker, folder, hasSince: true});
    const {hits, firstSeenOn, sharedWith} = finding;
    return confirmed && {...confirmed, finding: {...confirmed.finding, hits, firstSeenOn, sharedWith}};
  }

  /** The older subjects fail its case in the same way after all, or are the very builds under test. */
  private async moveToBacklog(finding: Finding): Promise<void> {
    const entry = await backlogEntryOf({...finding, hits: Math.max(finding.hits, 1)}, finding.firstSeenOn as string);
    this.backlog = addToBacklog(this.backlog, [this.options.folder.adopt(entry, 'backlog')]);
    this.close(finding, {why: 'no regression'});
  }

  private close(finding: Finding, {why, known = null}: Pick<Closed, 'why'> & Partial<Pick<Closed, 'known'>>): void {
    const regression = !this.backlog.includes(finding as BacklogEntry);
    this.closed.push({id: finding.id, regression, known, why, message: finding.difference.message});
    this.remove(finding);
  }

  private remove(finding: Finding): void {
    this.backlog = this.backlog.filter(entry => entry !== finding);
    this.options.findings.remove(finding);
  }

  /** Runs a case under the options that it records. Nothing when only Chromium shows it, and none is at hand. */
  private async reviewerFor(finding: Finding): Promise<Reviewer | undefined> {
    const {checker, signal} = this.options;
    const {mode, compilerOptions, bailouts} = testsCompiler(finding.target)
      ? (readPragmas(caseOf(finding)).recorded ?? {})
      : checker.settings;
    const needsChrome = !finding.seenIn.includes('jsdom');
    const chrome = needsChrome ? (checker.settings.chrome ?? (await this.options.chrome())) : undefined;
    if (needsChrome && !chrome) return undefined;
    const settings = {mode, compilerOptions, bailouts, chrome};
    const key = JSON.stringify(settings);
    if (!this.reviewers.has(key)) {
      const own = checker.under(settings);
      this.reviewers.set(key, {checker: own, triage: new Triage(own, signal)});
    }
    return this.reviewers.get(key);
  }
}

function hitOf(finding: Finding): Hit {
  const {token, firstSeenAfter, firstSeenAfterCases} = finding;
  return {token, firstSeenAfter, firstSeenAfterCases, original: caseOf(finding)};
}
