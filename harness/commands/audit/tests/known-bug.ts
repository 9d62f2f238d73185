import type {CheckResult, Difference} from '../../../case/types.js';
import {loadCorpus} from '../../../corpus/load.js';
import {Pool} from '../../../execution/processes/pool.js';
import type {CheckOptions} from '../../../options/schema.js';
import {SYMPTOMS} from '../../../targets/compiler/symptoms.js';
import {openChecker} from '../../../triage/pool-checker.js';
import {Triage} from '../../../triage/triage.js';
import {knownCompilerBug} from '../explain/compiler-bug.js';
import type {CompilerBug} from '../types.js';
import type {Blame, Trials} from './blame.js';

/** We cannot look into the cache of a test's page, so we ask only about the bugs that give a wrong value. */
const DIFFERENCE: Difference = {
  check: 'render',
  symptom: SYMPTOMS.wrongValue,
  message: '',
  fingerprint: '',
  detail: '',
};
const DIFFERS: CheckResult = {verdict: 'differs', differences: [DIFFERENCE]};

/** The known bug of the compiler whose repair, in a culprit's module, cures a test. */
export async function bugBehind(
  {optOuts, tests}: Blame,
  trials: Trials,
  options: CheckOptions,
): Promise<CompilerBug | undefined> {
  const {entries} = await loadCorpus(options);
  const withRepair = entries.filter(
    ({testCase, pragmas}) => testCase.target === 'compiler' && pragmas.repair.length > 0,
  );
  const pool = new Pool(1);
  try {
    const checker = {...(await openChecker(pool, options, [], withRepair)), controlFor: () => undefined};
    const found = await knownCompilerBug(
      {
        result: DIFFERS,
        files: optOuts.map(({file}) => file),
        overrides: {},
        check: async overrides =>
          (await trials.run(tests.slice(0, 1), overrides)).length > 0 ? {verdict: 'same', differences: []} : DIFFERS,
      },
      {checker, triage: new Triage(checker)},
    );
    return found?.bug;
  } finally {
    await pool.close();
  }
}
