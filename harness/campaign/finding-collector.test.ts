import {expect, test} from 'vitest';
import {caseFrom} from '../case/read.js';
import {component, folderWith} from '../case/testing/folder.js';
import {RunFolder} from '../runs/run-folder.js';
import {resolveSubjects} from '../subjects/resolve.js';
import {SYMPTOMS} from '../targets/compiler/symptoms.js';
import {Triage} from '../triage/triage.js';
import {FindingCollector} from './finding-collector.js';
import {Findings} from './findings.js';

const subjects = await resolveSubjects({compiler: 'oxc'});
const WRONG = {check: 'render', symptom: SYMPTOMS.wrongValue, message: 'wrong', fingerprint: '1', detail: ''};

/** Gives these cases to a collector, on a compiler that gets wrong whatever matches `trigger`. */
async function findingsOf(trigger: RegExp, bodies: string[], costOfACheck: number) {
  const checkerWith = (onCheck = () => {}) => ({
    subjects,
    // With a wrapper, no time goes into standalone scripts.
    settings: {subjects, wrapper: '/wrapper.jsx'},
    entries: [],
    controlFor: () => undefined,
    timed: checkerWith,
    async check({source}) {
      for (let count = 0; count < costOfACheck; count++) onCheck();
      return trigger.test(source) ? {verdict: 'differs', differences: [WRONG]} : {verdict: 'same', differences: []};
    },
  });
  const [checker, folder, {signal}] = [checkerWith(), new RunFolder(folderWith({})), new AbortController()];
  const [triage, findings] = [new Triage(checker), new Findings(folder)];
  const saving = {checker, folder, signal, hasSince: false, chrome: async () => undefined};
  const options = {checker, saving, triage, findings, signal, shrink: true, maxFindings: Infinity, onFinding() {}};
  const collector = new FindingCollector(options);
  for (const body of bodies) {
    const testCase = caseFrom('case.jsx', component(body));
    const [cause] = await triage.takeApart({testCase, result: await checker.check(testCase)});
    await collector.submit(cause, {original: testCase, token: 't', firstSeenAfter: 0, firstSeenAfterCases: 1});
  }
  folder.close();
  return findings.list.map(({hits, untriaged, signature}) => `${untriaged ? 'untriaged' : signature.features} ${hits}`);
}

const LOOP = 'while (a) break; return <i />;';
const LARGE = 'for (const b in a) while (b) break; try { a.f(...a); } catch {} return <i>{a?.p}{/x/.source}</i>;';

test('a large case with the features of a finding is shrunk, and may prove to be another bug', async () => {
  const found = await findingsOf(/while \(a\)|\/x\//, [LOOP, LARGE], 1);
  expect(found.sort()).toEqual(['break,loop,while 1', 'regex 1']);
});

test('with no budget left, it is set apart as untriaged, while a small one counts as a hit', async () => {
  const found = await findingsOf(/while \(a\)|\/x\//, [LOOP, LARGE, `a.p = 0; ${LOOP}`, LARGE], 1000);
  expect(found.sort()).toEqual(['break,loop,while 2', 'untriaged 2']);
});

test('a finding with only common features does not take in a case that needs a rare one', async () => {
  const found = await findingsOf(/if \(a\) return|if \([^]*\/x\//, ['if (a) return 0;', 'if (a.p) return /x/;'], 1);
  expect(found).toHaveLength(2);
});

test('a cause that triage shrinks, finds known once more and passes over is no finding', async () => {
  const testCase = caseFrom('case.jsx', component(LOOP));
  const triage = {
    async *follow({suspect}, policy) {
      await policy.shouldShrink(suspect);
      yield* [];
    },
  };
  const folder = new RunFolder(folderWith({}));
  const [findings, {signal}] = [new Findings(folder), new AbortController()];
  const checker = {timed: () => checker};
  const collector = new FindingCollector({checker, triage, findings, signal, shrink: true, maxFindings: Infinity});
  await collector.submit({suspect: {testCase, difference: WRONG}}, {original: testCase, firstSeenAfterCases: 1});
  folder.close();
  expect(findings.list).toEqual([]);
});
