import type {Bug} from '../../../standalone/script/types.js';
import {compareSides} from '../../compiler/standalone/compare.js';
import {PAGE, settlementsOf} from '../oracle.js';

export function reproduce(bug: Bug): Promise<string[]> {
  return compareSides(bug, PAGE, {settlements: settlementsOf(bug.schedule ?? [])});
}
