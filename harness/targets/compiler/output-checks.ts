import {existsSync} from 'node:fs';
import {createRequire} from 'node:module';
import {firstLineOf} from '../../case/errors.js';
import {hashOf} from '../../case/hash.js';
import type {Compilation, Difference} from '../../case/types.js';
import {visible} from '../../execution/text.js';
import {UnparsableOutput} from '../../subjects/backends/types.js';
import type {CheckRequest} from '../types.js';
import {normalise} from './symptoms.js';
import type {Toolchain, TransformFailure} from './toolchain.js';

/** One generated case in so many is compiled twice. */
const SAMPLE_RATE = 32;

/** `crash` or `syntax`. */
export function failureDifference({file, cause, message}: TransformFailure): Difference {
  const text = visible(message.replace(`${file}: `, ''));
  if (cause instanceof UnparsableOutput) return syntaxDifference(text, cause.output);
  // "Cannot read properties of undefined" says little without the function that it came from.
  const place = cause instanceof TypeError ? /^\s+at (?:\w+\.)*([\w$]+) \(/m.exec(cause.stack ?? '')?.[1] : undefined;
  const symptom = `the compiler throws: ${normalise(text)}${place ? ` in ${place}` : ''}`;
  return {
    check: 'crash',
    message: `the compiler throws: ${text}`,
    symptom,
    conclusive: true,
    fingerprint: hashOf(symptom),
    detail: text,
  };
}

/** `syntax`, for a back end that does not read its own output. */
export function checkSyntax(toolchain: Toolchain): Difference | undefined {
  // `import` would first scan the whole bundle for its exports.
  const {parse} = createRequire(import.meta.url)('@babel/parser') as typeof import('@babel/parser');
  for (const {code} of toolchain.outputs.values()) {
    try {
      parse(code, {sourceType: 'module', plugins: ['decorators', 'decoratorAutoAccessors']});
    } catch (error) {
      return syntaxDifference(visible(firstLineOf(error)), code);
    }
  }
  return undefined;
}

function syntaxDifference(problem: string, output: string): Difference {
  const line = Number(/\((\d+):\d+\)$/.exec(problem)?.[1]);
  const symptom = `the output does not parse: ${normalise(problem)}`;
  const detail = `${problem}\n+ ${visible(output.split('\n')[line - 1]?.trim() ?? '')}`;
  return {
    check: 'syntax',
    message: `the output does not parse: ${problem}`,
    symptom,
    fingerprint: hashOf(symptom),
    detail,
    actual: output,
  };
}

/** Whether to pay for the checks that are sampled. A saved case always gets them, so that its finding replays. */
export function isSampled({testCase, only, artifacts}: CheckRequest): boolean {
  if (only !== undefined) return only === 'determinism' || only === 'syntax';
  return (
    artifacts === true || parseInt(hashOf(testCase.source, 6), 16) % SAMPLE_RATE === 0 || existsSync(testCase.path)
  );
}

/** `determinism` */
export function checkDeterminism(
  toolchain: Pick<Toolchain, 'outputs' | 'compileAgain'>,
  file: string,
): Difference | undefined {
  const [first, second] = [toolchain.outputs.get(file)?.code ?? '', toolchain.compileAgain()];
  if (first === second) return undefined;
  const [before, after] = [first.split('\n'), second.split('\n')];
  const differing = before.findIndex((line, index) => line !== after[index]);
  const index = differing < 0 ? before.length : differing;
  const symptom = 'the same source compiles to different output';
  return {
    check: 'determinism',
    message: `${symptom}, first at line ${index + 1}`,
    symptom,
    fingerprint: hashOf(symptom),
    detail: `- ${visible(before[index] ?? '')}\n+ ${visible(after[index] ?? '')}`,
    expected: first,
    actual: second,
  };
}

/** `bailout`: one difference per message. */
export function bailoutDifferences({declined}: Compilation): Difference[] {
  const differences = declined
    .filter(({internal}) => internal)
    .map(({reason, line, functionName = 'a function'}): Difference => {
      const symptom = `internal error: ${normalise(reason)}`;
      const message = `the compiler gives up on ${functionName}${line ? ` at line ${line}` : ''}: ${visible(reason)}`;
      return {
        check: 'bailout',
        message,
        symptom,
        conclusive: true,
        fingerprint: hashOf(symptom),
        detail: visible(reason),
      };
    });
  return [...new Map(differences.map(difference => [difference.symptom, difference])).values()];
}
