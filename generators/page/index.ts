import type {CaseGenerator} from '../../harness/targets/types.js';
import {arbitraryFrom} from '../choices.js';
import {PAGE_CONSTRUCTS, writePage} from './page.js';

export type {NodeConstruct} from './construct.js';
export {writePage, type PageExtension} from './page.js';
export {scheduleArbitrary} from './schedule.js';

export const pageGenerator: CaseGenerator = {
  constructs: PAGE_CONSTRUCTS.map(construct => construct.name),
  arbitrary: options => arbitraryFrom(choices => writePage(choices, options)),
};
