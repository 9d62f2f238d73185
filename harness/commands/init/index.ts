import {existsSync, mkdirSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {codeOf, fileError} from '../../case/errors.js';
import {configFilesIn} from '../config/find.js';
import {packageManagerOf} from './package-manager.js';
import {nightlyWorkflow} from './workflow.js';

const CONFIG = `import {defineConfig} from 'react-lockstep';

// Each key is a flag of \`npx lockstep fuzz --help\`, in camel case. Flags win.
export default defineConfig({
  // By default: all targets, on this project's own React and compiler.
  // target: 'compiler',
  // compiler: 'babel@latest',
  // react: 'canary',
});
`;

const CORPUS_README = `# Corpus

Known bugs and regression cases for react-lockstep, one file each.

- \`npx lockstep corpus add FILE\` keeps a finding here, and later runs report its cause as known.
- \`npx lockstep corpus run\` checks that each case still does what it says.
`;

export interface Written {
  /** Relative to the project. */
  file: string;
  /** False when it was there already. */
  created: boolean;
}

function create(project: string, file: string, text: string): Written {
  const absolute = path.join(project, file);
  try {
    mkdirSync(path.dirname(absolute), {recursive: true});
    writeFileSync(absolute, text, {flag: 'wx'});
    return {file, created: true};
  } catch (error) {
    // A file in the place of one of its folders gives the same code.
    if (codeOf(error) === 'EEXIST' && existsSync(absolute)) return {file, created: false};
    throw fileError(file, 'write', error);
  }
}

/** Sets a project up for nightly fuzzing. It overwrites nothing. */
export function init(project: string): Written[] {
  const usual = existsSync(path.join(project, 'tsconfig.json')) ? 'lockstep.config.ts' : 'lockstep.config.js';
  return [
    create(project, '.github/workflows/lockstep.yml', nightlyWorkflow(packageManagerOf(project))),
    create(project, path.basename(configFilesIn(project)[0] ?? usual), CONFIG),
    create(project, 'corpus/README.md', CORPUS_README),
  ];
}
