import {lower} from '../../../execution/modules/graph.js';
import type {Standalone} from '../../../standalone/types.js';
import {CHECKS} from '../checks/index.js';
import {planOf} from '../plan.js';
import {omissionsFor} from './omissions.js';

const FOLDER = 'harness/targets/ssr';

/** What the file `readable-node.js` exports, say. */
function exportOf(file: string): string {
  return file.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** A module that imports from each of these files, and exports `declaration`. */
function listModule(files: string[], declaration: string): string {
  const imports = files.map(file => `import {${exportOf(file)}} from './${file}.js';\n`);
  return `${imports.join('')}export const ${declaration};`;
}

export const standalone: Standalone = async ({check, schedule = []}, {source, path}, _settings, difference) => {
  // The buffered render always uses `pipeable`.
  const renderers = [...new Set(['pipeable', planOf(schedule, []).renderer])];
  const table = renderers.map(name => `'${name}': ${exportOf(name)}`).join(', ');
  // A hang or a crash is no check's own, and then all of them go in.
  const isCheck = CHECKS.some(({name}) => name === check);
  return {
    entry: `${FOLDER}/standalone/reproduce.js`,
    replacements: {
      [`${FOLDER}/server/renderers/index.js`]: listModule(renderers, `renderers = {${table}}`),
      ...(isCheck && {[`${FOLDER}/checks/index.js`]: listModule([check], `CHECKS = [${check}]`)}),
      // The real one brings tables of release dates, to place experimental builds.
      'harness/subjects/versions.js': 'export const releaseOf = react => react.version;',
    },
    omissions: omissionsFor(difference, schedule),
    bug: {source: await lower(source, path)},
  };
};
