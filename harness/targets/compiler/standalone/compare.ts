import {readFileSync} from 'node:fs';
import {guardLoops} from '../../../execution/loop-guard.js';
import {COMPILER_RUNTIME} from '../../../execution/modules/externals.js';
import {withImplicitReact} from '../../../execution/modules/implicit-react.js';
import type {ModuleGraph} from '../../../execution/modules/types.js';
import {lowerNewSyntax} from '../../../execution/new-syntax.js';
import {graphOf} from '../../../standalone/script/graph.js';
import {installedReact, locate} from '../../../standalone/script/packages.js';
import type {Bug} from '../../../standalone/script/types.js';
import type {CheckRequest} from '../../types.js';
import {ReferenceComparison, type SideRunner} from '../reference-comparison.js';
import {Runner, type RunnerOptions} from '../runner.js';
import {compile, reproduce as problemsInCompiling} from './compile.js';
import {transform} from './toolchains/babel.js';

/** Runs the case with and without the compiler, each in the page that `driver` names. `extra` goes to each run. */
export async function compareSides(
  bug: Bug,
  page: Pick<RunnerOptions, 'driver' | 'library'>,
  extra = {},
): Promise<string[]> {
  const problems = await problemsInCompiling(bug);
  if (problems.length > 0) return problems;
  const {source, file, build, strict} = bug;
  const request = {testCase: {path: file}, settings: {subjects: {react: installedReact()}}} as CheckRequest;
  const runner = new Runner({...page, settings: request.settings, build});
  const sides: SideRunner = {
    play: run => runner.run({...run, build, strict, ...extra}),
    isolate: () => runner.isolate(),
  };
  const comparison = await ReferenceComparison.open(request, sides, () => {}, loadable(transform(source, file), bug));
  const found = (await comparison.compare(loadable(compile(bug), bug)))?.difference;
  return found ? [`${found.message}\nExpected:\n${found.expected}\nActual:\n${found.actual}`] : [];
}

/** The case without the compiler, and with it. */
export function graphsOf(bug: Bug): [ModuleGraph, ModuleGraph] {
  return [loadable(transform(bug.source, bug.file), bug), loadable(compile(bug), bug)];
}

function loadable(code: string, {file, source}: Bug): ModuleGraph {
  const graph = guardLoops(lowerNewSyntax(graphOf(code, file)));
  for (const module of Object.values(graph.modules)) module.code = withImplicitReact(module.code, source);
  if (code.includes(COMPILER_RUNTIME))
    graph.modules[COMPILER_RUNTIME] = {code: readFileSync(locate(COMPILER_RUNTIME), 'utf8'), imports: {}};
  return graph;
}
