// The few small files that a test runner loads from us. They must lie in the project, where its own packages resolve.
import {accessSync, constants, existsSync, readFileSync, realpathSync} from 'node:fs';
import path from 'node:path';
import {hashOf} from '../../../case/hash.js';
import {builtFile} from '../../../case/package-root.js';
import {writeText} from '../../../case/write.js';
import {PLAN_VARIABLE} from './protocol.js';

export const HOOK_FILES = {
  vitestReporter: 'reporter.mjs',
  // Vitest hands JavaScript under node_modules to Node, which would run it only once for many test files.
  vitestSetup: 'setup.mts',
  jestSequencer: 'sequencer.cjs',
  jestResults: 'results.cjs',
  jestSetup: 'setup.cjs',
  jestHooks: 'hooks.cjs',
};

const built = (name: string): string => builtFile(`harness/commands/audit/tests/${name}.js`);
const required = (name: string): string => `require(${JSON.stringify(built(`in-runner/${name}`))})`;

/** Writes them under the project's node_modules, or else in `scratch`, and gives their folder. Its name stays the same, so that Jest's cache serves again. */
export function writeHookFiles(root: string, scratch: string): string {
  const nodeModules = nearestNodeModules(root) ?? path.join(realpathSync(scratch), 'node_modules');
  const watcher = readFileSync(built('in-test/hooks.page'), 'utf8');
  const texts: typeof HOOK_FILES = {
    vitestReporter: `import {createRequire} from 'node:module';
const require = createRequire(import.meta.url);
export default ${required('vitest')}.Reporter;`,
    vitestSetup: `import {afterEach, beforeEach, inject} from 'vitest';
${watcher}
pageExports.watchVitest({afterEach, beforeEach}, inject('lockstep'));`,
    jestSequencer: `module.exports = ${required('jest-sequencer')}.Sequencer;`,
    jestResults: 'module.exports = results => results;',
    jestSetup: `${watcher}
const fs = jest.requireActual('fs');
const plan = JSON.parse(fs.readFileSync(process.env.${PLAN_VARIABLE}, 'utf8'));
global.lockstepHooks = pageExports.watchJest(plan, fs.appendFileSync);`,
    jestHooks: `global.lockstepHooks(require('@jest/globals'));`,
  };
  const folder = path.join(nodeModules, '.cache', 'react-lockstep', `tests-${hashOf(JSON.stringify(texts), 8)}`);
  for (const [key, name] of Object.entries(HOOK_FILES))
    writeOnce(path.join(folder, name), texts[key as keyof typeof texts]);
  return folder;
}

/** Writes a stand-in for one of the project's Jest transformers, and gives its path. */
export function writeJestTransformer(folder: string, module: string): string {
  const file = path.join(folder, `transformer-${hashOf(module, 8)}.cjs`);
  writeOnce(file, `module.exports = ${required('jest-transformer')}.intercepting(require(${JSON.stringify(module)}));`);
  return file;
}

function writeOnce(file: string, text: string): void {
  if (!existsSync(file)) writeText(file, `${text}\n`);
}

/** Undefined where there is none that we may write to, as under Yarn's Plug'n'Play. */
function nearestNodeModules(folder: string): string | undefined {
  const candidate = path.join(folder, 'node_modules');
  try {
    accessSync(candidate, constants.W_OK);
    return realpathSync(candidate);
  } catch {
    return path.dirname(folder) === folder ? undefined : nearestNodeModules(path.dirname(folder));
  }
}
