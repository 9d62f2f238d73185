import type {CheckSettings} from '../targets/types.js';
import type {Bug} from './script/types.js';

/** The built modules that make up a script, and which of their exports goes to `reproduce`. */
export type Standalone = (bug: Bug, settings: CheckSettings) => {files: string[]; argument: string};
