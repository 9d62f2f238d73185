// Runs in Jest's main process. A sequencer is the one thing that a flag can add which sees each project's finished config,
// however that was made: by a preset, next/jest or react-scripts.
import path from 'node:path';
import {messageOf} from '../../../../case/errors.js';
import {HOOK_FILES, writeJestTransformer} from '../hook-files.js';
import {plan, send} from './rewrite.js';

interface ProjectConfig {
  displayName?: {name: string};
  globals: Record<string, object | undefined>;
  setupFiles: string[];
  setupFilesAfterEnv: string[];
  transform: [pattern: string, module: string, options?: object][];
}

interface Test {
  path: string;
  context: {config: ProjectConfig};
}

const TS_JEST = /[\\/]ts-jest[\\/]/;
/** Compiled code does not pass a type check. */
const NO_TYPE_CHECK = {diagnostics: false};

export class Sequencer {
  sort(all: Test[]): Test[] {
    send({kind: 'ready'});
    const contexts = [...new Set(all.map(({context}) => context))];
    for (const [index, context] of contexts.entries()) context.config = withHooks(context.config, index);
    const tests = all.filter(
      test => plan.files?.some(file => `${test.path}${path.sep}`.startsWith(file + path.sep)) ?? true,
    );
    for (const test of tests) send({kind: 'planned', file: test.path});
    return tests;
  }

  cacheResults(_tests: Test[], {testResults}: {testResults: {testFilePath: string; testExecError?: unknown}[]}): void {
    for (const {testFilePath: file, testExecError} of testResults) {
      if (testExecError) send({kind: 'broken', file, error: messageOf(testExecError)});
    }
  }
}

function withHooks(config: ProjectConfig, index: number): ProjectConfig {
  const {globals, displayName} = config;
  return {
    ...config,
    globals: {
      ...globals,
      ...(globals['ts-jest'] && {'ts-jest': {...globals['ts-jest'], ...NO_TYPE_CHECK}}),
      lockstepProject: {index, name: displayName?.name},
    },
    setupFiles: [path.join(plan.hooksFolder, HOOK_FILES.jestSetup), ...config.setupFiles],
    setupFilesAfterEnv: [path.join(plan.hooksFolder, HOOK_FILES.jestHooks), ...config.setupFilesAfterEnv],
    transform: config.transform.map(([pattern, module, options]) => [
      pattern,
      writeJestTransformer(plan.hooksFolder, module),
      TS_JEST.test(module) ? {...options, ...NO_TYPE_CHECK} : options,
    ]),
  };
}
