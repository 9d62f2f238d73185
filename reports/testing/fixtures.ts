import type {BacklogEntry, Comparison, Finding, RunReport, TargetStatistics} from '../../harness/runs/types.js';
import type {KeptSubject} from '../../harness/subjects/types.js';

/** Text that means something in HTML, XML, Markdown, a terminal, a CI log or a shell. */
export const AWKWARD =
  '</script><img src=x onerror="document.title=1"> ]]> ``` `a` | \'q\' "d" $HOME & \x1b[31m\0\r\u202e\ud800 ##[error]b\n::error::c\n  ::warning::d';

export function aFinding(changes: Partial<Finding> = {}): Finding {
  return {
    id: '3f9c2a',
    status: 'new',
    known: null,
    target: 'compiler',
    check: 'render',
    hits: 9,
    file: '/runs/one/findings/3f9c2a/case.jsx',
    token: 'compiler:7:412:9be1c0',
    firstSeenAfter: 11.4,
    firstSeenAfterCases: 412,
    signature: {target: 'compiler', symptom: 'stale', features: ['minus zero']},
    subjects: {compiler: 'babel@1.0.0', react: '19.3.1'},
    source: "function Component({a}) {\n  return <p>{Object.is(a, -0) ? 'west' : 'east'}</p>;\n}\n",
    shrunk: true,
    difference: {
      check: 'render',
      message: 'render 2: "west" became "east"',
      symptom: 'stale',
      fingerprint: 'f00',
      detail: '  <p>\n-   west\n+   east\n  </p>',
      expected: '<p>west</p>',
      actual: '<p>east</p>',
    },
    seenIn: ['jsdom'],
    notSeenIn: [],
    artifacts: {'compiled.js': 'const $ = _c(2);'},
    curedBy: [],
    replayFlags: ['--compiler', 'babel@1.0.0'],
    ...changes,
  };
}

export function aBacklogEntry(changes: Partial<BacklogEntry> = {}): BacklogEntry {
  const seen = {firstSeenOn: '2026-01-01T02:00:00.000Z', lastSeenOn: '2026-01-01T02:00:00.000Z', nights: 1};
  return {...aFinding({id: 'b0b0b0', regression: false}), ...seen, unusual: [], ...changes};
}

/** A good night on these versions, after one on the same. */
export function aComparison(versions = aReport().subjects, changes: Partial<Comparison> = {}): Comparison {
  const kept = (name: string, spec: string): KeptSubject => ({name, version: spec, spec});
  const subjects = {compiler: kept('babel', versions.compiler), react: kept('react', versions.react), versions};
  return {targets: ['compiler'], subjects, older: subjects, isGood: true, ...changes};
}

export function someStatistics(changes: Partial<TargetStatistics> = {}): TargetStatistics {
  return {
    counts: {same: 1190, differs: 10, invalid: 0, skipped: 0, error: 0},
    constructs: {loop: 700, spread: 12, label: 0},
    compiled: 1200,
    memoized: 1104,
    declined: {'a getter': 3, 'a finally block': 40},
    problems: {},
    ...changes,
  };
}

export function aReport(changes: Partial<RunReport> = {}): RunReport {
  return {
    format: 1,
    seed: 7,
    seconds: 61.2,
    startedAt: '2026-01-02T03:04:05.000Z',
    subjects: {compiler: 'babel@1.0.0', react: '19.3.1'},
    counts: someStatistics().counts,
    findings: [aFinding(), aFinding({id: 'aa11bb', status: 'known', known: 'old-bug', hits: 1})],
    targets: {compiler: someStatistics()},
    state: 'finished',
    effort: {checks: 1300, seconds: 60, shrinkChecks: 100, shrinkSeconds: 4},
    warnings: [],
    out: '/runs/one',
    ...changes,
  };
}

/** `AWKWARD` in every field that a case, a file name or a subject can reach. */
export function anAwkwardReport(): RunReport {
  const difference = {
    ...aFinding().difference,
    message: AWKWARD,
    detail: AWKWARD,
    expected: AWKWARD,
    actual: `${AWKWARD}!`,
    timeline: [AWKWARD],
  };
  const finding = aFinding({
    file: `/runs/${AWKWARD.replace(/[\0\ud800]/g, '')}.jsx`,
    source: `/* ${AWKWARD} */`,
    difference,
    artifacts: {'compiled.js': AWKWARD, [AWKWARD]: AWKWARD},
    curedBy: [AWKWARD],
  });
  return aReport({
    findings: [finding, {...finding, id: 'aa11bb', status: 'known', known: AWKWARD}],
    targets: {compiler: someStatistics({declined: {[AWKWARD]: 1}, problems: {[AWKWARD]: 1}})},
    subjects: {compiler: `babel@${AWKWARD}`, react: '19.3.1'},
    baseline: {subject: AWKWARD, shared: 1, fixed: 2, compared: 3},
    warnings: [AWKWARD],
    out: `/runs/${AWKWARD}`,
  });
}

/** What a terminal or a CI runner would obey. */
export const OBEYED = /(?![\t\n])[\p{Cc}\p{Cs}\u202e]|^\s*::|##\w*\[/mu;
