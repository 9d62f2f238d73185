// Runs a GitHub workflow on this machine: its shell steps for real, and artifacts and caches as folders.
import {spawnSync} from 'node:child_process';
import {cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {runInNewContext} from 'node:vm';
import {parse} from 'yaml';
import {readRunFolder} from '../../../runs/saved-run.js';
import type {RunReport} from '../../../runs/types.js';

type Texts = Record<string, string>;

interface Step {
  id?: string;
  if?: string;
  uses?: string;
  run?: string;
  env?: Texts;
  with?: Texts;
  'working-directory'?: string;
}

interface Job {
  if?: string;
  outputs?: Texts;
  strategy?: {matrix: Record<string, string | unknown[]>};
  steps: Step[];
}

export interface Machine {
  /** Holds `artifacts` and `caches`. Use it again for the next night. */
  store: string;
  /** Stands in for the checkout and the install. */
  checkOut(folder: string): void;
  env?: Texts;
  seed?: string;
  /** Whether the job's machine is lost before it starts. */
  loses?(matrix: Record<string, unknown>): boolean;
}

export interface JobResult {
  result: 'success' | 'failure' | 'skipped';
  outputs: Texts;
  log: string;
  summary: string;
}

let runs = 0;

/** What our workflows use of GitHub's expressions is JavaScript too, but for the hyphens in names. */
function evaluate(expression: string, context: object): unknown {
  const code = expression.replace(/^\$\{\{|\}\}$/g, '').replace(/\.(\w+-[\w-]+)/g, "['$1']");
  return runInNewContext(code, {...context, fromJSON: JSON.parse, cancelled: () => false, always: () => true});
}

function filled(texts: Texts | undefined, context: object): Texts {
  const fill = (text: string): string =>
    String(text).replace(/\$\{\{.*?\}\}/g, expression => String(evaluate(expression, context) ?? ''));
  return Object.fromEntries(Object.entries(texts ?? {}).map(([name, text]) => [name, fill(text)]));
}

function runAction(uses: string, inputs: Texts, folder: string, machine: Machine): void {
  const local = path.join(folder, inputs.path ?? '');
  const [artifacts, caches] = [path.join(machine.store, `artifacts/${runs}`), path.join(machine.store, 'caches')];
  for (const each of [artifacts, caches]) mkdirSync(each, {recursive: true});
  const copy = (from: string, to: string): void => void (existsSync(from) && cpSync(from, to, {recursive: true}));
  const named = (where: string, prefix = ''): string[] =>
    readdirSync(where)
      .filter(name => name.startsWith(prefix))
      .sort((a, b) => a.localeCompare(b, 'en', {numeric: true}));

  if (uses.startsWith('actions/checkout@')) machine.checkOut(folder);
  else if (uses.startsWith('actions/upload-artifact@')) copy(local, path.join(artifacts, inputs.name!));
  else if (uses.startsWith('actions/cache/save@')) copy(local, path.join(caches, inputs.key!));
  else if (uses.startsWith('actions/cache/restore@')) {
    const key = named(caches, inputs['restore-keys'] ?? inputs.key).at(-1);
    if (key) copy(path.join(caches, key), local);
  } else if (uses.startsWith('actions/download-artifact@')) {
    const names = named(artifacts, inputs.pattern!.replace('*', ''));
    // GitHub gives a lone artifact no folder of its own.
    for (const name of names) copy(path.join(artifacts, name), names.length > 1 ? path.join(local, name) : local);
  } else if (!uses.startsWith('actions/setup-node@')) throw new Error(`no stand-in for ${uses}`);
}

interface Workflow {
  env?: Texts;
  defaults?: {run: Pick<Step, 'working-directory'>};
  jobs: Record<string, Job>;
}

function pairsIn(file: string): Texts {
  return Object.fromEntries([...readFileSync(file, 'utf8').matchAll(/^(\w+)=(.*)$/gm)].map(pair => pair.slice(1)));
}

function runJob(job: Job, workflow: Workflow, shared: object, machine: Machine): JobResult {
  const temporary = mkdtempSync(path.join(machine.store, 'job-'));
  const inJob = (name: string): string => path.join(temporary, name);
  const [folder, output, summary, exported] = [inJob('project'), inJob('output'), inJob('summary'), inJob('env')];
  mkdirSync(folder);
  for (const file of [summary, exported]) writeFileSync(file, '');
  const context = {...shared, steps: {} as Record<string, {outputs: Texts}>};
  let [failed, log] = [false, ''];
  for (const step of job.steps) {
    if (!(step.if ? evaluate(step.if, context) : !failed) || /^npm (ci|install)$/.test(step.run ?? '')) continue;
    if (step.uses) runAction(step.uses, filled(step.with, context), folder, machine);
    if (!step.run) continue;
    writeFileSync(output, '');
    const files = {GITHUB_OUTPUT: output, GITHUB_STEP_SUMMARY: summary, GITHUB_ENV: exported, RUNNER_TEMP: temporary};
    const own = {...workflow.env, ...machine.env, ...pairsIn(exported), ...filled(step.env, context)};
    const {status, stdout, stderr} = spawnSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', step.run], {
      cwd: path.join(folder, step['working-directory'] ?? workflow.defaults?.run['working-directory'] ?? '.'),
      env: {...process.env, ...own, ...files, CI: 'true', GITHUB_ACTIONS: 'true'},
      encoding: 'utf8',
    });
    failed ||= status !== 0;
    log += stdout + stderr;
    if (step.id) context.steps[step.id] = {outputs: pairsIn(output)};
  }
  return {
    result: failed ? 'failure' : 'success',
    outputs: filled(job.outputs, context),
    log,
    summary: readFileSync(summary, 'utf8'),
  };
}

function combinations(job: Job, context: object): Record<string, unknown>[] {
  return Object.entries(job.strategy?.matrix ?? {}).reduce<Record<string, unknown>[]>(
    (rows, [name, list]) =>
      rows.flatMap(row =>
        ((typeof list === 'string' ? evaluate(list, context) : list) as unknown[]).map(value => ({
          ...row,
          [name]: value,
        })),
      ),
    [{}],
  );
}

/** Jobs run in the order in which they are written. */
export function runWorkflow(text: string, machine: Machine): Record<string, JobResult> {
  const workflow = parse(text) as Workflow;
  const needs: Record<string, JobResult> = {};
  const context = {needs, inputs: {seed: machine.seed}, github: {run_id: ++runs, run_attempt: 1}};
  for (const [name, job] of Object.entries(workflow.jobs)) {
    const rows = !job.if || evaluate(job.if, context) ? combinations(job, context) : [];
    const results = rows.map((matrix, index): JobResult => {
      if (machine.loses?.(matrix)) return {result: 'failure', outputs: {}, log: '', summary: ''};
      return runJob(job, workflow, {...context, matrix, strategy: {'job-index': index}}, machine);
    });
    needs[name] = {
      result: rows.length === 0 ? 'skipped' : results.some(each => each.result === 'failure') ? 'failure' : 'success',
      outputs: results[0]?.outputs ?? {},
      log: results.map(each => each.log).join(''),
      summary: results.map(each => each.summary).join(''),
    };
  }
  return needs;
}

/** The report that the last run uploaded under this name. */
export function uploadedReport({store}: Machine, name = 'lockstep-report'): RunReport {
  return readRunFolder(path.join(store, 'artifacts', String(runs), name));
}
