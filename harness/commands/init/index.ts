import {existsSync, mkdirSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {lockstepCommand} from '../../../reports/text.js';
import {codeOf, fileError} from '../../case/errors.js';
import {configFilesFor} from '../config/find.js';
import {projectIn, type InitOptions} from './project.js';
import {nightlyWorkflow} from './workflows/nightly.js';
import {specOf, type Build} from './workflows/parts.js';
import {pullRequestWorkflow} from './workflows/pull-request.js';

const DEFAULT_SUBJECTS = `// By default: all targets, on this project's own React and compiler.
  // target: 'compiler',
  // compiler: 'babel@latest',
  // react: 'canary',`;

function configText(options: InitOptions, build: Build | undefined): string {
  const keys = {...options, build: undefined, ...(build && {[build.subject]: specOf(build)})};
  // A project that builds a compiler has no use for React's own bugs.
  const lines = Object.entries({target: build?.subject === 'compiler' ? 'compiler' : undefined, ...keys})
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)},`);
  return `import {defineConfig} from 'react-lockstep';

// Each key is a flag of \`lockstep fuzz --help\`, in camel case. Flags win.
export default defineConfig({
  ${lines.join('\n  ') || DEFAULT_SUBJECTS}
});
`;
}

const corpusReadme = (): string => `# Corpus

Known bugs and regression cases for react-lockstep, one file each.

- \`${lockstepCommand(['corpus', 'add', 'FILE'])}\` keeps a finding here, and later runs report its cause as known.
- \`${lockstepCommand(['corpus', 'run'])}\` checks that each case still does what it says.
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

export interface Initialized {
  files: Written[];
  /** What the pull request workflow builds. Without it, that workflow audits an app. */
  build?: Build;
  isInRepository: boolean;
}

/** Sets a project up for nightly fuzzing and for pull requests. It overwrites nothing. */
export function init(directory: string, options: InitOptions = {}): Initialized {
  const {project, repository} = projectIn(directory, options);
  const fromHere = (file: string): string => path.relative(directory, file).replaceAll(path.sep, '/');
  const workflow = (name: string): string => fromHere(path.join(repository, '.github/workflows', name));
  // A new config file in a workspace's package would hide the one at its root.
  const [configured] = configFilesFor(directory);
  const usual = existsSync(path.join(directory, 'tsconfig.json')) ? 'lockstep.config.ts' : 'lockstep.config.js';
  const files = [
    create(directory, workflow('lockstep.yml'), nightlyWorkflow(project)),
    create(directory, configured ? fromHere(configured) : usual, configText(options, project.build)),
    create(directory, 'corpus/README.md', corpusReadme()),
    create(directory, workflow('lockstep-pull-request.yml'), pullRequestWorkflow(project)),
  ];
  return {files, build: project.build, isInRepository: existsSync(path.join(repository, '.git'))};
}
