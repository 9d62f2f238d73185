import {byteFailure, type Outputs} from './byte-diff.js';
import {splitHoisted, withNeededSeparators, withoutSeparators} from './markup.js';
import {comparableOutputs, failsWhenAllReady} from './recordings.js';
import type {Check} from './types.js';

/** Output taken when all is ready has the same `<!-- -->` whatever suspended. Any other difference belongs to `bytes`. */
export const separators: Check = {
  name: 'separators',
  async run(scenario) {
    const outputs = await comparableOutputs(scenario);
    if (!outputs) return [];
    const [buffered = '', allReady = ''] = outputs.map(html => splitHoisted(html, scenario.renders.hoists).rest);
    if (buffered === allReady || withoutSeparators(buffered) !== withoutSeparators(allReady)) return [];
    const names: Outputs['names'] = ['buffered', 'all-ready'];
    const needed: Outputs['texts'] = [withNeededSeparators(buffered), withNeededSeparators(allReady)];
    if (needed[0] !== needed[1]) {
      return [byteFailure('whether two texts are kept apart depends on what suspended', {names, texts: needed})];
    }
    // The needless ones are a known bug, which the pages without a failure show.
    if (await failsWhenAllReady(scenario)) return [];
    const symptom = 'needless text separators depend on what suspended';
    return [{...byteFailure(symptom, {names, texts: [buffered, allReady]}), conclusive: true}];
  },
};
