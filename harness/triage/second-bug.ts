import {traverseFast, type Node} from '@babel/types';
import {InputError} from '../case/errors.js';
import {parseCase} from '../case/parse.js';
import type {Case} from '../case/types.js';
import {TARGETS} from '../targets/index.js';
import {tryCheck} from './evidence.js';
import type {Checked} from './repairs.js';
import type {Checker, Signature} from './types.js';

const MAX_CHECKS = 6;

/**
 * An entry without a repair is matched on the shrunk case, and shrinking may have thrown a second bug away. This looks
 * for a part of the case whose removal takes the entry's trigger with it, and leaves a case that still fails.
 */
export async function failingWithoutTrigger(
  checker: Checker,
  testCase: Case,
  entry: Signature,
): Promise<Checked | undefined> {
  const target = TARGETS[testCase.target];
  const [causes, reducer] = await Promise.all([target.loadCauses(), target.loadReducer()]);
  const file = parseCase(testCase);
  const broken = reducer.violations(file).length;
  const present = entry.features.filter(feature => causes.features(file).includes(feature));

  const lacksTrigger = (candidate: Case): boolean => {
    try {
      const parsed = parseCase(candidate);
      const features = causes.features(parsed);
      return present.some(feature => !features.includes(feature)) && reducer.violations(parsed).length <= broken;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };

  let checks = 0;
  for (const candidate of present.length === 0 ? [] : removals(testCase, file)) {
    if (!lacksTrigger(candidate)) continue;
    const result = await tryCheck(checker, candidate);
    if (result.differences.some(({conclusive}) => !conclusive)) return {testCase: candidate, result};
    if (++checks === MAX_CHECKS) break;
  }
  return undefined;
}

/** The case without one statement, element or call, the smallest removal first. */
function removals(testCase: Case, file: Node): Case[] {
  const parts: {start: number; end: number; filler: string}[] = [];
  traverseFast(file, ({type, start, end}) => {
    const isStatement = type.endsWith('Statement') && type !== 'BlockStatement' && type !== 'ReturnStatement';
    const filler = isStatement ? ';' : type === 'JSXElement' ? '<></>' : type === 'CallExpression' ? 'null' : undefined;
    if (filler && start != null && end != null) parts.push({start, end, filler});
  });
  const {source} = testCase;
  return parts
    .sort((a, b) => a.end - a.start - (b.end - b.start))
    .map(({start, end, filler}) => ({...testCase, source: source.slice(0, start) + filler + source.slice(end)}));
}
