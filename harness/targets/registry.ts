// One line for each target. The name that it is exported under is its name in commands, tokens and JSON.
export {compiler} from './compiler/target.js';
export {ssr} from './ssr/target.js';
export {fullstack} from './fullstack/target.js';
export {rsc} from './rsc/target.js';
