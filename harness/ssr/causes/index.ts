import type {Causes} from '../../target.js';
import {pageFeatures} from './features.js';
import {REPAIRS} from './repairs/index.js';

export const pageCauses: Causes = {repairs: REPAIRS, features: pageFeatures};
