import {expect, onTestFinished, test} from 'vitest';
import {caseFrom} from '../../case/read.js';
import {component} from '../../case/testing/folder.js';
import {canary} from '../../targets/compiler/testing/canary.js';
import {resolveSubjects} from '../../subjects/resolve.js';
import {SYMPTOMS} from '../../targets/compiler/symptoms.js';
import {ONLY} from '../../targets/questions.js';
import {verdictOn} from './death.js';
import {Pool, PoolClosed} from './pool.js';

const subjects = await resolveSubjects({compiler: 'oxc'});
const sound = caseFrom('sound.jsx', component('return <p>{a}</p>;'));
const marked = caseFrom('marked.jsx', component('return <p>{a} trigger</p>;'));

function checkerWith(fault) {
  const pool = new Pool(1);
  onTestFinished(() => pool.close());
  const compiler = canary(`code => { if (code.includes('trigger')) { ${fault} } return code; }`);
  return {pool, check: (testCase, only) => pool.check({testCase, only, settings: {subjects: {...subjects, compiler}}})};
}

test.each([
  ['aborts', 'process.abort();', 'crash', /kills its process \(SIGABRT\)/],
  ['exits', 'process.exit(0);', 'crash', /exit code 0/],
  [
    'floods its output and exits',
    "require('fs').writeFileSync(1, 'x'.repeat(5e7)); process.exit(1);",
    'crash',
    /exit code 1/,
  ],
  ['exhausts memory', 'for (const all = []; ; ) all.push(new Array(1e7).fill(0.5));', 'crash', /out of memory/],
  ['loops', 'for (;;);', 'hang', /the compiler never ends/],
])('a compiler that %s differs, and the next case is unaffected', async (_name, fault, name, message) => {
  const {check} = checkerWith(fault);
  // Asking for `hang` alone shortens the wait for one, and asking for the printed code spares each child a page.
  const {verdict, differences} = await check(marked, name === 'hang' ? name : ONLY.printedCode);
  expect(verdict).toBe('differs');
  expect(differences).toMatchObject([{check: name, message: expect.stringMatching(message)}]);
  expect((await check(sound, ONLY.printedCode)).verdict).toBe('same');
});

test('a compiler that waits for the processor is no hang', async () => {
  const {check} = checkerWith('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000);');
  expect((await check(marked, 'hang')).verdict).toBe('same');
});

test('closing the pool ends a check that is under way', async () => {
  const {pool, check} = checkerWith('for (;;);');
  await check(sound, ONLY.printedCode);
  const stuck = expect(check(marked, ONLY.printedCode)).rejects.toBeInstanceOf(PoolClosed);
  await pool.close();
  await stuck;
});

test("a death is the subject's only while the subject runs", () => {
  const death = {how: 'SIGABRT', stderr: "thread 'x' panicked at src/hir/ssa.rs:12:3:\nblock 17 is missing\n"};
  expect(verdictOn({...death, letters: 'hr'}, 'compiler').verdict).toBe('invalid');
  expect(verdictOn({...death, letters: 'hrL'}, 'compiler').reason).toBe('the reference side never ends');
  expect(verdictOn({...death, letters: 'hsL'}, 'compiler').differences).toMatchObject([{symptom: SYMPTOMS.neverEnds}]);
  expect(verdictOn({...death, letters: 'sh'}, 'compiler').verdict).toBe('error');
  expect(verdictOn({...death, letters: 'rc'}, 'compiler').differences).toMatchObject([
    {symptom: 'the compiler panics in ssa.rs: block N is missing', conclusive: true},
  ]);
});
