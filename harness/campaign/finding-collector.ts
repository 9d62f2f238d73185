import type {CorpusEntry} from '../corpus/types.js';
import {sameFailure} from '../triage/evidence.js';
import {closelyAccountsFor, explainedSignature, haveSameChange, kindOf, signatureOf} from '../triage/signature.js';
import type {Cause, Triage} from '../triage/triage.js';
import type {Signature, Suspect} from '../triage/types.js';
import {annotate, type AnnotateOptions} from './annotate.js';
import {confirm, type ConfirmOptions, type DraftFinding, type Hit} from './confirm.js';
import type {Findings} from './findings.js';
import {isRegression} from '../triage/older.js';
import type {PoolChecker} from '../triage/pool-checker.js';
import {unlessClosed} from '../execution/processes/pool.js';
import type {Finding} from '../runs/types.js';

/**
 * The budget for shrinking cases that look like a finding we already have, in checks per symptom: so many at once, and
 * so many more for each case judged. A case that looks like none is always shrunk. Past the budget, those that
 * are too large to tell are set apart as untriaged.
 */
const FREE_CHECKS = 1000;
const CHECKS_PER_CASE = 0.2;

export interface FindingCollectorOptions {
  /** Counts its checks as shrinking. */
  checker: PoolChecker;
  saving: ConfirmOptions & AnnotateOptions;
  triage: Triage;
  findings: Findings;
  shrink: boolean;
  maxFindings: number;
  /** Ends shrinking. What is under way is saved as it stands. */
  signal: AbortSignal;
  onFinding(finding: Finding): void;
  onUnrepeatable(hit: Hit): void;
  /** `maxFindings` is reached. */
  onFull(): void;
}

/** The causes that may turn out to be one, such as those of one symptom. We take them in the order of their cases, so that timing cannot change the findings. */
interface Queue {
  last: Promise<void>;
  waiting: number;
  checks: number;
}

/** Turns causes into findings: it has triage shrink each, or counts it towards a finding that already accounts for it. */
export class FindingCollector {
  private readonly queues = new Map<string, Queue>();

  constructor(private readonly options: FindingCollectorOptions) {}

  get waiting(): number {
    return [...this.queues.values()].reduce((sum, {waiting}) => sum + waiting, 0);
  }

  /** How many suspects are being worked on. */
  get active(): number {
    return [...this.queues.values()].filter(({waiting}) => waiting > 0).length;
  }

  get isFull(): boolean {
    const {findings, maxFindings} = this.options;
    return maxFindings < Infinity && findings.list.filter(each => this.countsTowardsLimit(each)).length >= maxFindings;
  }

  /** Where a regression is possible, a run must not stop at a discovery, and so end green without having looked. */
  private countsTowardsLimit({status, regression, hits, target}: Finding): boolean {
    return status === 'new' && hits > 0 && (regression === true || !this.options.checker.controlFor(target)?.isOlder);
  }

  async submit(cause: Cause, hit: Hit): Promise<void> {
    const {suspect, known} = cause;
    const {testCase, difference} = suspect;
    const signature = known ? knownSignature(known, suspect) : explainedSignature(suspect);
    const kind = kindOf(signature ?? {target: testCase.target, symptom: difference.symptom});
    await this.inTurn(kind, queue =>
      known ? this.countKnown(known, suspect, hit) : this.investigate(cause, hit, queue),
    );
  }

  private inTurn(kind: string, work: (queue: Queue) => Promise<void>): Promise<void> {
    const queue = this.queues.get(kind) ?? {last: Promise.resolve(), waiting: 0, checks: 0};
    this.queues.set(kind, queue);
    queue.waiting++;
    queue.last = queue.last.then(() => work(queue)).finally(() => queue.waiting--);
    return queue.last;
  }

  private async investigate(first: Cause, hit: Hit, queue: Queue): Promise<void> {
    const {checker, triage} = this.options;
    let open: Suspect | undefined = first.suspect;
    const causes = triage.follow(first, {
      checker: checker.timed(() => queue.checks++),
      shouldShrink: suspect => this.isWorthShrinking((open = suspect), hit, queue),
    });
    const collect = async (): Promise<'all'> => {
      for await (const cause of causes) {
        open = undefined;
        await (cause.known ? this.submit(cause, hit) : this.countNew(cause, hit));
      }
      return 'all';
    };
    const wasCutOff = (await unlessClosed(collect())) === undefined;
    // The pool closed in the midst of shrinking it. Otherwise it was one more hit of a known bug, which triage keeps quiet.
    if (wasCutOff && open) await this.countNew({suspect: open}, hit);
  }

  private async isWorthShrinking(suspect: Suspect, hit: Hit, queue: Queue): Promise<boolean> {
    const {findings, shrink, signal} = this.options;
    if (this.isFull || !shrink || signal.aborted) return false;
    const explained = explainedSignature(suspect);
    const regression = isRegression(suspect);
    if (explained) return !findings.find(explained, regression);
    const isDuplicate = findings.list.some(({signature}) => haveSameChange(signature, suspect));
    const isOverBudget = queue.checks > FREE_CHECKS + hit.firstSeenAfterCases * CHECKS_PER_CASE;
    if (!isDuplicate && !isOverBudget) return true;
    // Unshrunk, a case nearly always has some rare feature. That says nothing yet of what its bug needs.
    return !findings.find({...(await signatureOf(suspect)), onlyCommon: undefined}, regression);
  }

  private async countNew({suspect, identified}: Cause, hit: Hit): Promise<void> {
    const {shrink, signal} = this.options;
    if (this.isFull) return;
    const explained = explainedSignature(suspect);
    const unshrunk = {...suspect, signature: explained ?? unshrunkSignature(suspect), shrunk: false};
    if (identified && !signal.aborted) {
      const {reduced, signature} = identified;
      const larger = reduced.onTheWay.map(testCase => ({...unshrunk, testCase}));
      return this.save([{...reduced, signature, shrunk: reduced.complete}, ...larger, unshrunk], hit);
    }
    const untriaged = (shrink && !explained) || undefined;
    if (untriaged && (await this.countIfClose(identified?.reduced ?? suspect, hit))) return;
    await this.save([{...unshrunk, ...identified?.reduced, untriaged}], hit);
  }

  /** A large case has the features of nearly any finding, so only one that has few more counts as its hit unshrunk. */
  private async countIfClose(suspect: Suspect, hit: Hit): Promise<boolean> {
    const {findings} = this.options;
    const [signature, regression] = [await signatureOf(suspect), isRegression(suspect)];
    const finding = findings.find(signature, regression);
    return !!finding && closelyAccountsFor(finding.signature, signature) && findings.count(signature, hit, regression);
  }

  /** A known bug needs no shrinking: its entry is its smallest case. */
  private async countKnown(entry: CorpusEntry, suspect: Suspect, hit: Hit): Promise<void> {
    const {triage, findings, shrink} = this.options;
    const signature = knownSignature(entry, suspect);
    if (findings.count(signature, hit)) return;
    const asFound = {...suspect, signature, shrunk: false, known: entry};
    const differences = await triage.knownBugs.differencesOf(entry);
    const difference = sameFailure({differences}, suspect.difference) ?? differences[0];
    const asEntry = difference && {...asFound, testCase: entry.testCase, difference, shrunk: true};
    await this.save(shrink && asEntry ? [asEntry, asFound] : [asFound], hit);
  }

  /** Saves the first of these forms of one cause that fails again. */
  private async save(forms: readonly DraftFinding[], hit: Hit): Promise<void> {
    const {findings, saving, onFinding, onUnrepeatable} = this.options;
    for (const draft of forms) {
      if (findings.count(draft.signature, hit, isRegression(draft))) return;
      const confirmed = await confirm(draft, hit, saving);
      if (!confirmed) continue;
      const {finding, result} = confirmed;
      if (findings.count(draft.signature, hit, finding.regression) || (finding.status === 'new' && this.isFull)) return;
      findings.add(confirmed, hit);
      onFinding(finding);
      // Known bugs are many, so only a nightly run spends time on saying which compilers share them.
      if (result && (finding.status === 'new' || saving.hasSince)) await annotate(finding, result, saving);
      if (finding.status === 'new' && this.isFull) this.options.onFull();
      return;
    }
    onUnrepeatable(hit);
  }
}

function knownSignature(entry: CorpusEntry, {testCase, difference}: Suspect): Signature {
  return {target: testCase.target, symptom: difference.symptom, features: [], explanation: `entry ${entry.cause}`};
}

/** Without shrinking, nothing tells two causes with one symptom apart. */
function unshrunkSignature({testCase, difference: {symptom}}: Suspect): Signature {
  return {target: testCase.target, symptom, features: [], explanation: `unshrunk ${symptom}`};
}
