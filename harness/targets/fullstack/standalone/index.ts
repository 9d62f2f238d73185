import type {Standalone} from '../../../standalone/types.js';
import {compiledStandalone} from '../../compiler/standalone/index.js';
import {UNDER_SCHEDULE} from '../scheduled.js';

const FOLDER = 'harness/targets/fullstack/standalone';

export const standalone: Standalone = async (bug, ...rest) => {
  if (!bug.message.startsWith(UNDER_SCHEDULE)) return compiledStandalone(`${FOLDER}/reproduce.js`)(bug, ...rest);
  // The compiler target's omissions are of code that this script does not have.
  const {
    omissions: _unused,
    replacements,
    ...parts
  } = await compiledStandalone(`${FOLDER}/reproduce-scheduled.js`)(bug, ...rest);
  const versions = {'harness/subjects/versions.js': 'export const releaseOf = react => react.version;'};
  return {...parts, replacements: {...replacements, ...versions}};
};
