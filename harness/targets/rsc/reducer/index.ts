import {deadCode} from '../../../shrink/reductions/dead-code.js';
import {genericReductions} from '../../../shrink/reductions/index.js';
import {jsxParts} from '../../../shrink/reductions/jsx-parts.js';
import {pragmas} from '../../../shrink/reductions/pragmas.js';
import {longText, unitWeight} from '../../ssr/reducer/long-text.js';
import {options} from '../../ssr/reducer/options.js';
import {resourceValues} from '../../ssr/reducer/resource-values.js';
import type {Reducer} from '../../types.js';
import {componentWeight, markedBodies, plainComponents} from './components.js';
import {inlineConstants, inlineServerComponents} from './inlining.js';
import {moduleNames} from './names.js';
import {lengths, plainValues} from './plain-values.js';
import {elementPromotion, valuePromotion} from './promotion.js';
import {resources} from './resources.js';
import {flavourWeight, productionBuild, steps} from './steps.js';

export const rscReducer: Reducer = {
  reductions: [
    productionBuild,
    steps,
    elementPromotion,
    deadCode,
    jsxParts,
    deadCode,
    inlineServerComponents,
    inlineConstants,
    valuePromotion,
    markedBodies,
    deadCode,
    resources,
    options,
    ...genericReductions.filter(each => each !== pragmas),
    plainComponents,
    plainValues,
    resourceValues,
    longText,
    lengths,
  ],
  finishes: [moduleNames],
  // The oracle finds a case that breaks a rule `invalid`, so no reduction can keep a failure that way.
  violations: () => [],
  weigh: node => componentWeight(node) + flavourWeight(node) + unitWeight(node),
};
