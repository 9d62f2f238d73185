import type {Causes} from '../../types.js';
import {pageFeatures} from './features.js';
import {REPAIRS} from './repairs/index.js';

export const pageCauses: Causes = {
  repairs: REPAIRS,
  features: pageFeatures,
  commonFeatures: ['boundary', 'nested boundary', 'waiting', 'early hydration', 'client waits'],
  everydayFeatures:
    /^(boundary|nested boundary|waiting|early hydration|client waits|click|type|toggle|submit|hover|update|use[A-Z]?\w*|<\w+>|\w+=)$/,
};
