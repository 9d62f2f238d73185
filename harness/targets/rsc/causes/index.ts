import type {Causes} from '../../types.js';
import {treeFeatures} from './features.js';
import {REPAIRS} from './repairs/index.js';

export const rscCauses: Causes = {
  repairs: REPAIRS,
  features: treeFeatures,
  commonFeatures: [
    'server component',
    'async server component',
    'server function',
    'bound arguments',
    'client reference',
    'hold modules',
    'waiting',
    'Promise',
    'Blob',
    'web streams',
    'refresh',
    '<form>',
  ],
  everydayFeatures:
    /^(?:(?:async )?server component|server function|shared \w+|waiting|failure|Suspense|Promise|key|refresh|long text|hold modules|client reference|development build|web streams|bound arguments|use\w*|<\w+>)$/,
};
