import {failureAgainstClient} from './against-client.js';
import {ofPage, plainFailure} from './page-diff.js';
import type {Check} from './types.js';

const NAME = 'a render whose data came late';

/** With no server at all: the same updates, made before any suspension or in the midst of it, end in the same page. */
export const order: Check = {
  name: 'order',
  async run({renders, plan}) {
    const site = await renders.site();
    const page = site && (await renders.lateRender(site, plan));
    if (!page) return [];
    const how = {identifierPrefix: site.entry.identifierPrefix, hasLeftovers: false, skipsContent: true};
    const failure = page.quiet
      ? await failureAgainstClient({renders, site, page, name: 'data came late', how, isTabHidden: false})
      : plainFailure('never comes to rest');
    return failure ? [ofPage(NAME, failure)] : [];
  },
};
