import {findFailures} from '../../ssr/differences.js';
import {CannotCheck, PageRenders} from '../../ssr/page-renders.js';
import {planOf} from '../../ssr/plan.js';
import {streamedPage} from '../streaming/page.js';
import type {Check} from './types.js';

/** Each target has a check of its own by these names. The other checks of `ssr` keep theirs, and so their known bugs. */
const SHARED_NAMES = ['protocol', 'hydration'];

/** With `html` steps, the HTML is streamed and hydrated while the rows arrive, under every check of the `ssr` target. */
export const streaming: Check = {
  name: 'streaming',
  stage: 7,
  async run({renders, plan}) {
    if (!plan.steps.some(({kind}) => kind === 'html')) return [];
    const {schedule, ...apps} = streamedPage(renders.app, plan, await renders.recording(plan));
    const page = new PageRenders({...renders.options, ...apps});
    try {
      const groups = await findFailures([{renders: page, plan: planOf(schedule, page.entry.keys), hydrates: true}]);
      for (const waiver of page.waivers) renders.waivers.add(waiver);
      // Which texts get a separator depends on what arrived lazy, and so differs by design.
      return groups
        .filter(({check}) => check !== 'separators')
        .slice(0, 1)
        .map(({check, failure}) => ({...failure, check: SHARED_NAMES.includes(check) ? 'streaming' : check}));
    } catch (error) {
      // Such as a page whose error no boundary catches, so that a client render has nothing to compare.
      if (!(error instanceof CannotCheck)) throw error;
      renders.waivers.add(`the HTML is not streamed: ${error.message.replace(/:.*/s, '')}`);
      return [];
    } finally {
      await page.close();
    }
  },
};
