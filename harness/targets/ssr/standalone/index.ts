import {lower} from '../../../execution/modules/graph.js';
import type {Standalone} from '../../../standalone/types.js';
import {CHECKS} from '../checks/index.js';
import {planOf} from '../plan.js';

const FOLDER = 'harness/targets/ssr';

/** A module that imports each name from the file of that name, and exports `declaration`. */
function listModule(names: Iterable<string>, declaration: string): string {
  return `${[...names].map(name => `import {${name}} from './${name}.js';\n`).join('')}export const ${declaration};`;
}

export const standalone: Standalone = async ({check, schedule = []}, {source, path}) => {
  // The buffered render always uses `pipeable`.
  const renderers = new Set(['pipeable', planOf(schedule, []).renderer]);
  // A hang or a crash is no check's own, and then all of them go in.
  const isCheck = CHECKS.some(({name}) => name === check);
  return {
    entry: `${FOLDER}/standalone/reproduce.js`,
    replacements: {
      [`${FOLDER}/server/renderers/index.js`]: listModule(renderers, `renderers = {${[...renderers].join(', ')}}`),
      ...(isCheck && {[`${FOLDER}/checks/index.js`]: listModule([check], `CHECKS = [${check}]`)}),
      // The real one brings tables of release dates, to place experimental builds.
      'harness/subjects/versions.js': 'export const releaseOf = react => react.version;',
    },
    bug: {source: await lower(source, path)},
  };
};
