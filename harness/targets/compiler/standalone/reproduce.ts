import type {Bug} from '../../../standalone/script/types.js';
import {compareSides} from './compare.js';

export function reproduce(bug: Bug): Promise<string[]> {
  return compareSides(bug, {driver: 'harness/targets/compiler/driver.page.js'});
}
