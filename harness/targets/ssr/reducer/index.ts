import type {Node} from '@babel/types';
import {deadCode} from '../../../shrink/reductions/dead-code.js';
import {genericReductions} from '../../../shrink/reductions/index.js';
import {jsxElements} from '../../../shrink/reductions/jsx-elements.js';
import {jsxParts} from '../../../shrink/reductions/jsx-parts.js';
import {hostTag} from '../../../syntax/names.js';
import type {Reducer, Reduction} from '../../types.js';
import {inlineComponents} from './inline-components.js';
import {longText, padding, unitWeight} from './long-text.js';
import {options} from './options.js';
import {ownWaits} from './own-waits.js';
import {plainLeaves} from './plain-leaves.js';
import {plainTags, tagWeight} from './plain-tags.js';
import {plainWaits} from './plain-waits.js';
import {fragments, promotion} from './promotion.js';
import {resourceNames} from './resource-names.js';
import {resourceValues} from './resource-values.js';
import {sharedResources} from './shared-resources.js';
import {settlementOrder, steps} from './steps.js';
import {unusedResources} from './unused-resources.js';
import {violations} from './violations.js';

/** Reductions of the JSX come first: they leave most of the code unused, and it can then be removed whole. */
export const pageReductions: readonly Reduction[] = [
  steps,
  options,
  promotion,
  jsxParts,
  jsxElements,
  deadCode,
  unusedResources,
  inlineComponents,
  plainLeaves,
  plainWaits,
  deadCode,
  plainTags,
  fragments,
  resourceValues,
  sharedResources,
  settlementOrder,
  steps,
  padding,
];

export const pageReducer: Reducer = {
  reductions: [...pageReductions, ...genericReductions, longText, ownWaits],
  finishes: [resourceNames],
  violations,
  weigh: (node: Node) => tagWeight(hostTag(node) ?? 'div') + unitWeight(node),
};
