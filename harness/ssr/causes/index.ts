import type {Causes} from '../../target.js';
import {pageFeatures} from './features.js';

export const pageCauses: Causes = {repairs: [], features: pageFeatures};
