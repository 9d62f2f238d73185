import {randomInt} from 'node:crypto';
import path from 'node:path';
import pLimit from 'p-limit';
import {ignoringBaseline} from '../../triage/controls.js';
import {openChecker} from '../../triage/pool-checker.js';
import {Triage} from '../../triage/triage.js';
import type {CorpusEntry} from '../../corpus/types.js';
import type {CheckOptions} from '../../options/schema.js';
import {appRootOf} from '../../execution/app/read-app.js';
import {Pool, PoolClosed} from '../../execution/processes/pool.js';
import {RunFolder} from '../../runs/run-folder.js';
import {optionWarnings, versionsOf} from '../../options/settings.js';
import {InputError} from '../../case/errors.js';
import {loadCorpus} from '../../corpus/load.js';
import type {Component} from './component.js';
import type {Discovery} from './discover/components.js';
import type {Cause} from './explain/index.js';
import {AuditedCode, sumOf} from './coverage/audited-code.js';
import {sourceFiles} from './discover/files.js';
import {readArbitraries} from './given-props.js';
import {relative} from './paths.js';
import {rowFor} from './row.js';
import {saveReports} from './save.js';
import {Surroundings} from './surroundings/index.js';
import type {AuditContext} from './check-component.js';
import type {AuditProgress, AuditProps, AuditReport, AuditVerdict, ComponentReport} from './types.js';

const DEFAULT_SEQUENCES = 8;
/** Only a case that imports the user's code can be about it. */
const IMPORTS_MORE_THAN_REACT = /\bfrom ['"](?!react(?:-dom)?['"/])/;

export interface AuditOptions extends CheckOptions {
  seed?: number;
  /** Sequences per component. */
  runs?: number;
  out?: string;
  props?: AuditProps;
  answers?: Record<string, unknown>;
  /** A git revision: only what a change since then can affect is audited. */
  changed?: string;
  /** The percentage of the audited code that must run. */
  minCoverage?: number;
  /** When the run began, on the clock of `performance.now()`. */
  startedAt?: number;
  signal?: AbortSignal;
  onProgress?: (progress: AuditProgress) => void;
}

/** What an audit is about. */
export interface Selection extends Discovery {
  files: string[];
  changedSince?: string;
}

/** The components that the files and folders export. The type checker holds the thread until it has them all. */
export async function discover(paths: string[], options: AuditOptions = {}): Promise<Selection> {
  const {changed} = options;
  const all = sourceFiles(paths);
  const app = options.app ?? appRootOf(all[0] ?? path.resolve('file'));
  const isAffected =
    changed === undefined
      ? () => true
      : await (await import('./changed/index.js')).affectedSince(changed, {...options, app});
  const files = all.filter(isAffected);
  const discovery = (await import('./discover/components.js')).findComponents(files);
  // An index that exports many components is affected as soon as one of them is.
  const components = discovery.components.filter(({file, body}) => isAffected(body?.file ?? file));
  if (components.length > 0 || changed !== undefined) return {...discovery, components, files, changedSince: changed};
  throw new InputError(discovery.warnings[0] ?? `${paths.join(', ')}: no component is exported here`);
}

/** Checks each component with and without the compiler. */
export async function audit(selection: Selection, options: AuditOptions = {}): Promise<AuditReport> {
  const {components, warnings, changedSince} = selection;
  const code = new AuditedCode();
  const causes: Cause[] = [];
  const start = options.startedAt ?? performance.now();
  const context = await openContext(selection, options);
  const folder = new RunFolder(options.out);
  const stop = (): void => void context.pool.close();
  options.signal?.addEventListener('abort', stop);
  try {
    const judged = await inTurn(components, options, context.pool.jobs, (component, onStep) =>
      rowFor(component, context, {folder, code, causes, onStep}),
    );
    const reached = components.filter(component => judged.has(component));
    // Only now, since a component also runs inside others.
    const rows = reached.map(each => ({...(judged.get(each) as ComponentReport), coverage: code.ofComponent(each)}));
    const files = code.ofFiles(
      [...selection.files, ...components.flatMap(({body}) => body?.file ?? [])],
      reached.filter(component => judged.get(component)?.server),
    );
    const wrapperFile = path.resolve(folder.directory, 'surroundings.jsx');
    const results = {
      seed: context.seed,
      subjects: versionsOf(context.settings.subjects),
      totals: totalsOf(rows),
      components: rows,
      coverage: sumOf(files),
      files,
      changedSince,
      wrapperFile: (await context.surroundings.writeWrapper(wrapperFile)) ? relative(wrapperFile) : undefined,
      warnings: [...context.surroundings.warnings, ...warnings, ...(await optionWarnings(context.settings))],
      out: folder.directory,
      finished: rows.length === components.length,
    };
    return saveReports(results, start, options);
  } finally {
    options.signal?.removeEventListener('abort', stop);
    folder.close();
    context.surroundings.close();
    await context.pool.close();
  }
}

async function openContext(selection: Selection, options: AuditOptions): Promise<AuditContext> {
  const given = {
    arbitraries: readArbitraries(options.props),
    answers: options.answers,
    isOneApp: options.app !== undefined,
  };
  const app = options.app ?? appRootOf(selection.files[0] ?? path.resolve('file'));
  const {entries} = await loadCorpus(options);
  const isAboutOwnCode = ({testCase, shipped}: CorpusEntry): boolean =>
    !shipped && IMPORTS_MORE_THAN_REACT.test(testCase.source);
  const failing = entries.filter(({testCase, pragmas}) => testCase.target === 'compiler' && pragmas.fails.length > 0);
  const pool = new Pool(options.jobs);
  const ofCompiler = failing.filter(entry => !isAboutOwnCode(entry));
  const withBaseline = await openChecker(pool, {...options, app}, ['compiler'], ofCompiler);
  const control = withBaseline.controlFor('compiler');
  const checker = ignoringBaseline(withBaseline);
  return {
    pool,
    settings: withBaseline.settings,
    surroundings: await Surroundings.open(selection, withBaseline.settings, given),
    seed: options.seed ?? randomInt(1e6),
    runs: options.runs ?? DEFAULT_SEQUENCES,
    baseline: control?.isBaseline ? control.subjects : undefined,
    entries: failing.filter(isAboutOwnCode),
    checker,
    triage: new Triage(checker),
  };
}

/** The rows of the components that were judged before any signal. */
async function inTurn(
  components: Component[],
  {signal, onProgress}: AuditOptions,
  jobs: number,
  judge: (component: Component, onStep: (doing: string) => void) => Promise<ComponentReport>,
): Promise<Map<Component, ComponentReport>> {
  const start = performance.now();
  let done = 0;
  const doing = new Map<Component, string>();
  const report = (news?: Partial<AuditProgress>): void =>
    onProgress?.({done, total: components.length, seconds: (performance.now() - start) / 1000, ...news});
  report();
  const rows = await pLimit(jobs).map(components, async component => {
    try {
      if (signal?.aborted) return [];
      const latest = await judge(component, step => {
        doing.set(component, `${component.name}: ${step}`);
        report({doing: [...doing.values()]});
      });
      doing.delete(component);
      report({done: ++done, latest});
      return [[component, latest] as const];
    } catch (error) {
      if (error instanceof PoolClosed) return [];
      throw error;
    }
  });
  return new Map(rows.flat());
}

function totalsOf(rows: ComponentReport[]): Record<AuditVerdict, number> {
  const totals = {same: 0, differs: 0, uncompiled: 0, unrenderable: 0};
  for (const {verdict} of rows) totals[verdict]++;
  return totals;
}
