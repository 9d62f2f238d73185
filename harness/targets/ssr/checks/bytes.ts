import {allReadyPlan, isPrerender} from '../plan.js';
import {bytesOf} from '../server/server.js';
import {byteFailure, type Outputs} from './byte-diff.js';
import {
  sortHoisted,
  splitHoisted,
  type SplitOutput,
  withoutSeparators,
  withoutStacks,
  withoutTransitionAttributes,
} from './markup.js';
import {comparableHtml, comparableOutputs, failsWhenAllReady} from './recordings.js';
import type {Check, Failure, Scenario} from './types.js';

const NAMES: Outputs['names'] = ['buffered', 'all-ready'];
/** What React sends for a fallback even when that is never shown, unlike a title or a meta. */
const RESOURCE = /^<(?:script|style|link[^>]* rel="(?:stylesheet|preload|modulepreload|preconnect|dns-prefetch)")/;

/** One schedule gives one stream, and output taken when all is ready depends on neither timing nor renderer. */
export const bytes: Check = {
  name: 'bytes',
  async run(scenario) {
    return [...(await repeatFailures(scenario)), ...(await allReadyFailures(scenario))];
  },
};

async function repeatFailures({renders, plan}: Scenario): Promise<Failure[]> {
  const [first, second] = [await renders.recording(plan), await renders.repeated(plan)];
  if (bytesOf(first).equals(bytesOf(second))) return [];
  const texts: Outputs['texts'] = [bytesOf(first).toString(), bytesOf(second).toString()];
  // React 18 keeps the last component stack in its module, from one render to the next.
  if (texts[0] !== texts[1] && withoutStacks(texts[0]) === withoutStacks(texts[1])) return [];
  return [byteFailure('one schedule gives two different streams', {names: ['first', 'second'], texts})];
}

async function allReadyFailures(scenario: Scenario): Promise<Failure[]> {
  const outputs = await comparableOutputs(scenario);
  if (!outputs || outputs[0] === outputs[1]) return [];
  const [buffered, allReady] = outputs.map(html => splitHoisted(html, scenario.renders.hoists)) as [
    SplitOutput,
    SplitOutput,
  ];
  const texts: Outputs['texts'] = [withoutSeparators(buffered.rest), withoutSeparators(allReady.rest)];
  const failures =
    texts[0] === texts[1] ? [] : [byteFailure(await symptomOf(scenario, texts[0]), {names: NAMES, texts})];
  // What a failed boundary has hoisted depends on how far it got.
  if (await failsWhenAllReady(scenario)) return failures;
  return [...failures, ...hoistedFailures(buffered.hoisted, allReady.hoisted)];
}

/** Blames the renderer when the usual one gives the buffered bytes under the same timing. */
async function symptomOf({renders, plan}: Scenario, expected: string): Promise<string> {
  const usual = comparableHtml(await renders.recording(allReadyPlan({...plan, renderer: 'pipeable'})), plan);
  const isTiming = withoutSeparators(splitHoisted(usual, renders.hoists).rest) !== expected;
  if (isTiming) return 'all-ready output depends on what suspended';
  return isPrerender(plan.renderer) ? 'prerendered output is not the rendered one' : 'Node and Web streams disagree';
}

function hoistedFailures(buffered: string[], allReady: string[]): Failure[] {
  const texts: Outputs['texts'] = [buffered.join(''), allReady.join('')];
  if (texts[0] === texts[1]) return [];
  const [expected, actual] = [sortHoisted(buffered), sortHoisted(allReady)];
  const sorted: Outputs = {names: NAMES, texts: [expected.join(''), actual.join('')]};
  if (sorted.texts[0] === sorted.texts[1]) {
    return [
      {...byteFailure('the order of hoisted tags depends on what suspended', {names: NAMES, texts}), conclusive: true},
    ];
  }
  const extra = actual.filter(tag => !expected.includes(tag));
  const onlyGains = actual.filter(tag => expected.includes(tag)).join('') === sorted.texts[0];
  if (onlyGains && extra.every(tag => RESOURCE.test(tag))) {
    return [{...byteFailure('all-ready output keeps the resources of a fallback', sorted), conclusive: true}];
  }
  const unmarked = (tags: string[]): string => sortHoisted(tags.map(withoutTransitionAttributes)).join('');
  if (unmarked(buffered) === unmarked(allReady)) {
    return [byteFailure('the view transition attributes of hoisted tags depend on what suspended', sorted)];
  }
  return [byteFailure('which tags are hoisted depends on what suspended', sorted)];
}
