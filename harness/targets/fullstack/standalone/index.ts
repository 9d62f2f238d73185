import {compiledStandalone} from '../../compiler/standalone/index.js';

export const standalone = compiledStandalone('harness/targets/fullstack/standalone/reproduce.js');
