import {realpathSync} from 'node:fs';
import {InputError} from '../../../case/errors.js';
import {readCompilerOptions} from '../../../execution/app/compiler-options.js';
import {optionWarnings, settingsFrom, versionsOf} from '../../../options/settings.js';
import {RunFolder} from '../../../runs/run-folder.js';
import {loadBackend} from '../../../subjects/backends/index.js';
import {optionsFor} from '../../../targets/compiler/options.js';
import type {CheckSettings} from '../../../targets/types.js';
import {AuditedCode, sumOf} from '../coverage/audited-code.js';
import type {AuditOptions} from '../index.js';
import {relative} from '../paths.js';
import {saveReports} from '../save.js';
import type {AuditReport} from '../types.js';
import {findTestCommand} from './command.js';
import {compareSuite} from './compare-suite.js';
import {CompiledModules} from './compiled-modules.js';
import {ExampleEnv} from './example-env.js';
import {TestProgress} from './progress.js';
import type {SuiteEvent} from './protocol.js';
import {brokenRows, rowOf} from './rows.js';
import {selectTests} from './select.js';
import {Suite} from './suite.js';

export {NoTestRan} from './compare-suite.js';

export interface TestAuditOptions extends Omit<AuditOptions, 'onProgress'> {
  /** As in a script of package.json. */
  testCommand?: string;
  /** `isNews` is true when another step begins. */
  onProgress?: (line: string, isNews: boolean) => void;
}

/** Runs the project's own tests with and without the compiler. */
export async function auditTests(paths: string[], options: TestAuditOptions = {}): Promise<AuditReport> {
  const start = options.startedAt ?? performance.now();
  const root = realpathSync('.');
  const command = findTestCommand(root, options.testCommand);
  const selection = await selectTests(paths, root, options.changed);
  // A config file may name these for the other commands. Tests bring their own React and providers.
  const {compiler, mode, compilerOff, corpus, shippedCorpus, changed} = options;
  const compilerOptions = options.compilerOptions ?? readCompilerOptions(root);
  const own = {compiler, mode, compilerOptions, compilerOff, corpus, shippedCorpus, changed};
  const settings = await settingsFrom(own);
  const code = new AuditedCode();
  const modules = await modulesFor(settings);
  const env = new ExampleEnv(root);
  const progress = new TestProgress(options.onProgress);
  const hear = (event: SuiteEvent): void => {
    if (event.kind === 'precompiled') throw alreadyCompiled(event.file);
    env.hear(event);
    progress.hear(event);
    modules.hear(event);
  };
  const folder = new RunFolder(options.out);
  const suite = new Suite(command, root, {onEvent: hear, variables: () => env.supplied, signal: options.signal});
  try {
    const {tests, explained, first, finished} = await compareSuite(
      selection.tests,
      {suite, modules, onStep: doing => progress.step(doing)},
      env,
      own,
    );
    const rows = tests.map(test => rowOf(test, explained.get(test), modules, repeatFlags(options)));
    for (const [at, {test}] of tests.entries())
      if (rows[at]?.verdict !== 'invalid') code.add(test.trace?.covered ?? []);
    const files = code.ofFiles([
      ...selection.sources,
      ...(selection.tests && selection.sources.length > 0 ? [] : modules.files),
    ]);
    const results = {
      seed: options.seed ?? 0,
      subjects: versionsOf(settings.subjects),
      totals: {same: 0, differs: 0, uncompiled: 0, unrenderable: 0},
      components: [],
      tests: env
        .hiddenIn([...rows, ...brokenRows(first)])
        .sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file)),
      suite: {runner: command.label, compiledFunctions: modules.functionCount, runs: suite.runs},
      coverage: sumOf(files),
      files,
      changedSince: options.changed,
      warnings: [...env.warnings, ...modules.warnings, ...(await optionWarnings(settings))],
      out: folder.directory,
      finished,
    };
    return saveReports(results, start, options);
  } finally {
    suite.close();
    folder.close();
  }
}

async function modulesFor(settings: CheckSettings): Promise<CompiledModules> {
  const backend = await loadBackend(settings.subjects.compiler);
  const noPragmas = {fixture: {}, fails: [], avoid: [], repair: []};
  const {options} = optionsFor({path: '--tests', source: '', target: 'compiler'}, noPragmas, settings, backend);
  return new CompiledModules(backend, settings.compilerOff ? undefined : options);
}

function repeatFlags({compiler, mode, compilerOptions, testCommand}: TestAuditOptions): string[] {
  const flags = {
    compiler,
    mode,
    'compiler-options': compilerOptions && JSON.stringify(compilerOptions),
    'test-command': testCommand,
  };
  return Object.entries(flags).flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, value]));
}

function alreadyCompiled(file: string): InputError {
  return new InputError(
    `${relative(file)}: your own set-up compiles it in spite of "use no memo", so there is no plain side; turn the compiler off there for this run`,
  );
}
