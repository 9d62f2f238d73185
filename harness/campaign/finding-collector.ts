import type {CorpusEntry} from '../corpus/types.js';
import {sameFailure} from '../triage/evidence.js';
import {identify, MAX_MATCHES_PER_CASE} from '../triage/identify.js';
import type {KnownBugs} from '../triage/known-bugs.js';
import {explainedSignature, haveSameChange, kindOf, signatureOf} from '../triage/signature.js';
import type {Signature, Suspect} from '../triage/types.js';
import type {Cause, Findings, Hit} from './findings.js';
import type {PoolChecker} from '../triage/pool-checker.js';
import {unlessClosed} from '../execution/processes/pool.js';
import type {Finding} from '../runs/types.js';

/**
 * The budget for shrinking cases that look like a finding we already have, in checks per symptom: so many at once, and
 * so many more for each case judged. A case that looks like none is always shrunk.
 */
const FREE_CHECKS = 500;
const CHECKS_PER_CASE = 0.06;

export interface FindingCollectorOptions {
  /** Counts its checks as shrinking. */
  checker: PoolChecker;
  knownBugs: KnownBugs;
  findings: Findings;
  shrink: boolean;
  maxFindings: number;
  /** Ends shrinking. What is under way is saved as it stands. */
  signal: AbortSignal;
  chrome(): Promise<string | undefined>;
  onFinding(finding: Finding): void;
  onUnrepeatable(hit: Hit): void;
  /** `maxFindings` is reached. */
  onFull(): void;
}

/** The suspects of one kind. They are taken in the order of their cases, so timing decides nothing. */
interface Queue {
  last: Promise<void>;
  waiting: number;
  checks: number;
}

/** Turns suspects into findings: it shrinks each, or counts it towards a finding that already accounts for it. */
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
    return this.options.findings.newCount >= this.options.maxFindings;
  }

  async submit(suspect: Suspect, known: CorpusEntry | undefined, hit: Hit): Promise<void> {
    const {testCase, difference} = suspect;
    const signature = known ? knownSignature(known, suspect) : explainedSignature(suspect);
    const kind = kindOf(signature ?? {target: testCase.target, symptom: difference.symptom});
    await this.inTurn(kind, queue =>
      known ? this.countKnown(known, suspect, hit) : this.investigate(suspect, hit, queue),
    );
  }

  private inTurn(kind: string, work: (queue: Queue) => Promise<void>): Promise<void> {
    const queue = this.queues.get(kind) ?? {last: Promise.resolve(), waiting: 0, checks: 0};
    this.queues.set(kind, queue);
    queue.waiting++;
    queue.last = queue.last.then(() => work(queue)).finally(() => queue.waiting--);
    return queue.last;
  }

  private async investigate(suspect: Suspect, hit: Hit, queue: Queue, matches = 0): Promise<void> {
    const {checker, knownBugs, findings, shrink, signal} = this.options;
    if (this.isFull) return;
    const explained = explainedSignature(suspect);
    if (explained && findings.count(explained, hit)) return;
    const unshrunk = {...suspect, signature: explained ?? unshrunkSignature(suspect), shrunk: false, known: null};
    if (!shrink) return this.save([unshrunk], hit);

    const looksLike = async (): Promise<boolean> => !explained && findings.count(await signatureOf(suspect), hit);
    const isDuplicate = findings.list.some(({signature}) => haveSameChange(signature, suspect));
    const isOverBudget = queue.checks > FREE_CHECKS + hit.firstSeenAfterCases * CHECKS_PER_CASE;
    if ((isDuplicate || isOverBudget) && (await looksLike())) return;

    const counting = checker.timed(() => queue.checks++);
    const identified = signal.aborted ? undefined : await unlessClosed(identify(counting, knownBugs, suspect, signal));
    if (!identified || signal.aborted) {
      if (!(await looksLike())) await this.save([{...unshrunk, ...identified?.reduced}], hit);
      return;
    }
    const {reduced, signature, known, further} = identified;
    if (!known || matches === MAX_MATCHES_PER_CASE) {
      const larger = reduced.onTheWay.map(testCase => ({...unshrunk, testCase}));
      return this.save([{...reduced, signature, shrunk: reduced.complete, known: null}, ...larger, unshrunk], hit);
    }

    if (matches === 0) await this.submit(suspect, known, hit);
    for (const next of further.filter(({inBaseline}) => !inBaseline)) {
      const entry = await unlessClosed(knownBugs.explaining(next));
      if (!entry) await this.investigate(next, hit, queue, matches + 1);
      else await this.submit(next, entry, hit);
    }
  }

  /** A known bug needs no shrinking: its entry is its smallest case. */
  private async countKnown(entry: CorpusEntry, suspect: Suspect, hit: Hit): Promise<void> {
    const {knownBugs, findings, shrink} = this.options;
    const signature = knownSignature(entry, suspect);
    if (findings.count(signature, hit)) return;
    const asFound = {...suspect, signature, shrunk: false, known: entry.name};
    const differences = await knownBugs.differencesOf(entry);
    const difference = sameFailure({differences}, suspect.difference) ?? differences[0];
    const asEntry = difference && {...asFound, testCase: entry.testCase, difference, shrunk: true};
    await this.save(shrink && asEntry ? [asEntry, asFound] : [asFound], hit);
  }

  /** Saves the first of these forms of one cause that fails again. */
  private async save(forms: readonly Cause[], hit: Hit): Promise<void> {
    const {findings, chrome, onFinding, onUnrepeatable} = this.options;
    for (const cause of forms) {
      if (findings.count(cause.signature, hit)) return;
      const confirmed = await findings.confirm(cause, hit);
      if (!confirmed) continue;
      const {finding, result} = confirmed;
      if (findings.count(cause.signature, hit) || (finding.status === 'new' && this.isFull)) return;
      findings.add(finding, hit);
      onFinding(finding);
      if (finding.status === 'new' && result) await unlessClosed(findings.annotate(finding, result, await chrome()));
      if (finding.status === 'new' && this.isFull) this.options.onFull();
      return;
    }
    onUnrepeatable(hit);
  }
}

function knownSignature(entry: CorpusEntry, {testCase, difference}: Suspect): Signature {
  return {target: testCase.target, symptom: difference.symptom, features: [], explanation: `entry ${entry.name}`};
}

/** Without shrinking, nothing tells two causes with one symptom apart. */
function unshrunkSignature({testCase, difference: {symptom}}: Suspect): Signature {
  return {target: testCase.target, symptom, features: [], explanation: `unshrunk ${symptom}`};
}
