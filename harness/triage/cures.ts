import {readPragmas, withPragmas} from '../case/pragmas.js';
import type {Case, CheckResult} from '../case/types.js';
import {compiledLess, tryCheck} from './evidence.js';
import {onlyHang} from './repairs.js';
import type {Checker} from './types.js';

/** The compiler's optimisations that are on by default and have a switch. */
const SWITCHES = [
  'enableFunctionOutlining',
  'enableOptionalDependencies',
  'enableAssumeHooksFollowRulesOfReact',
  'enableTransitivelyFreezeFunctionExpressions',
  'enablePreserveExistingMemoizationGuarantees',
  'enableTreatRefLikeIdentifiersAsRefs',
];

/** The flags, as pragmas, that make a case pass while it is still compiled. */
export async function curingFlags(checker: Checker, testCase: Case, failing: CheckResult): Promise<string[]> {
  const pragmas = readPragmas(testCase);
  const switchedOn = Object.keys(pragmas.fixture).filter(name => pragmas.fixture[name] === true);
  const only = failing.differences.map(onlyHang).find(Boolean);
  const cures = [];
  for (const name of new Set([...switchedOn, ...SWITCHES])) {
    const source = withPragmas(testCase.source, {...pragmas, fixture: {...pragmas.fixture, [name]: false}});
    const result = await tryCheck(checker, {...testCase, source}, {only});
    if (result.verdict === 'same' && !compiledLess(result, failing)) cures.push(`@${name}:false`);
  }
  return cures;
}
