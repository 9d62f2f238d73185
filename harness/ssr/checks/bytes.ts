import {allReadyPlan} from '../plan.js';
import {bytesOf, htmlOf} from '../server/server.js';
import {byteFailure, type Outputs} from './byte-diff.js';
import {sortHoisted, splitHoisted, type SplitOutput, withoutSeparators} from './markup.js';
import {comparableOutputs} from './recordings.js';
import type {Check, Failure, Trial} from './types.js';

const NAMES: Outputs['names'] = ['buffered', 'all-ready'];

/** One schedule gives one stream, and output taken when all is ready depends on neither timing nor renderer. */
export const bytes: Check = {
  name: 'bytes',
  async run(trial) {
    return [...(await repeatFailures(trial)), ...(await allReadyFailures(trial))];
  },
};

async function repeatFailures({study, plan}: Trial): Promise<Failure[]> {
  const [first, second] = [await study.recording(plan), await study.repeated(plan)];
  if (bytesOf(first).equals(bytesOf(second))) return [];
  const texts: Outputs['texts'] = [bytesOf(first).toString(), bytesOf(second).toString()];
  return [byteFailure('one schedule gives two different streams', {names: ['first', 'second'], texts})];
}

async function allReadyFailures(trial: Trial): Promise<Failure[]> {
  const outputs = await comparableOutputs(trial);
  if (!outputs || outputs[0] === outputs[1]) return [];
  const [buffered, allReady] = outputs.map(html => splitHoisted(html, trial.study.hoists)) as [
    SplitOutput,
    SplitOutput,
  ];
  const texts: Outputs['texts'] = [withoutSeparators(buffered.rest), withoutSeparators(allReady.rest)];
  const failures = texts[0] === texts[1] ? [] : [byteFailure(await symptomOf(trial, texts[0]), {names: NAMES, texts})];
  return [...failures, ...hoistedFailures(buffered.hoisted, allReady.hoisted)];
}

/** Blames the renderer when the usual one gives the buffered bytes under the same timing. */
async function symptomOf({study, plan}: Trial, expected: string): Promise<string> {
  const usual = htmlOf(await study.recording(allReadyPlan({...plan, renderer: 'pipeable'})));
  const isTiming = withoutSeparators(splitHoisted(usual, study.hoists).rest) !== expected;
  if (isTiming) return 'all-ready output depends on what suspended';
  return plan.renderer === 'readable' ? 'Node and Web streams disagree' : 'prerendered output is not the rendered one';
}

function hoistedFailures(buffered: string[], allReady: string[]): Failure[] {
  const texts: Outputs['texts'] = [buffered.join(''), allReady.join('')];
  if (texts[0] === texts[1]) return [];
  const sorted: Outputs['texts'] = [sortHoisted(buffered).join(''), sortHoisted(allReady).join('')];
  if (sorted[0] !== sorted[1])
    return [byteFailure('which tags are hoisted depends on what suspended', {names: NAMES, texts: sorted})];
  return [
    {...byteFailure('the order of hoisted tags depends on what suspended', {names: NAMES, texts}), conclusive: true},
  ];
}
