import {parseCase} from '../../../case/parse.js';
import {lower} from '../../../execution/modules/graph.js';
import type {Standalone} from '../../../standalone/types.js';
import {FLIGHT_PACKAGE, withFlight} from '../../../subjects/flight.js';
import {releaseOf} from '../../../subjects/versions.js';
import {markedFunctions, withMarks} from '../app/directives.js';
import {CHECKS} from '../checks/index.js';
import {readFlightSchedule} from '../schedule.js';
import {omissionsFor} from './omissions.js';
import type {OwnSettings} from './reproduce.js';

const FOLDER = 'harness/targets/rsc';

export const standalone: Standalone = async ({check}, testCase, {subjects}) => {
  const file = parseCase(testCase);
  const marked = markedFunctions(file);
  const own: OwnSettings = {
    release: releaseOf(subjects.react),
    modules: marked.filter(({side}) => side === 'client').map(({name}) => name),
    schedule: readFlightSchedule(testCase.path, file) ?? [],
  };
  const react = await withFlight(subjects.react);
  const folder = typeof react === 'object' && react.spec !== react.version ? react.flightDirectory : undefined;
  // Only the failing check goes in. A check of `ssr` is part of `streaming`, and any can run into a hang or a crash.
  const name = CHECKS.find(each => each.name === check)?.name ?? 'streaming';
  const list = `import {${name}} from './${name}.js';\nexport const CHECKS = [${name}];`;
  return {
    entry: `${FOLDER}/standalone/reproduce.js`,
    replacements: {
      ...(!/^(?:hang|crash)$/.test(check) && {[`${FOLDER}/checks/index.js`]: list}),
      'harness/subjects/versions.js': 'export const releaseOf = react => react.version;',
    },
    omissions: omissionsFor(check),
    // Without the flag, npm would install webpack too.
    packages: [folder ?? `${FLIGHT_PACKAGE}@${subjects.react.version}`, '--legacy-peer-deps'],
    bug: {source: await lower(withMarks(testCase.source, marked), testCase.path), own},
  };
};
