import {InputError} from '../../case/errors.js';
import {readPragmas} from '../../case/pragmas.js';
import type {CheckResult, Difference, Pragmas} from '../../case/types.js';
import type {ModuleGraph} from '../../execution/modules/graph.js';
import {loadBackend} from '../../subjects/backends/index.js';
import {UnparsableOutput} from '../../subjects/backends/types.js';
import {ONLY} from '../questions.js';
import type {CheckRequest, Phase} from '../types.js';
import {reasonsToDoubtSame} from './empty-verdicts.js';
import {InvalidCase, ReferenceComparison, type SideRunner} from './reference-comparison.js';
import {optionsFor} from './options.js';
import {bailoutDifferences, checkDeterminism, checkSyntax, failureDifference, isSampled} from './output-checks.js';
import {keepsRules, printedCode} from './questions.js';
import {Toolchain, TransformFailure} from './toolchain.js';

const OUTPUT_CHECKS = new Set(['crash', 'determinism', 'bailout']);

type Enter = (phase: Phase) => void;

/** Compiles a case, and compares it with its source as `playerFor` runs them. */
export async function checkCompiled(
  request: CheckRequest,
  enter: Enter,
  sideRunnerFor: (pragmas: Pragmas, reference: ModuleGraph) => SideRunner,
): Promise<CheckResult> {
  const {testCase, settings} = request;
  const pragmas = readPragmas(testCase);
  const backend = await loadBackend(settings.subjects.compiler);
  const {options, warnings} = optionsFor(testCase, pragmas, settings, backend);
  const toolchain = new Toolchain(request, backend, options, pragmas.build ?? 'development', enter);
  try {
    if (request.only === ONLY.printedCode) return await printedCode(toolchain, enter);
    if (request.only === ONLY.rules) return await keepsRules(request, toolchain, enter);
    enter('reference');
    const reference = await toolchain.reference();
    const comparison = await ReferenceComparison.open(request, sideRunnerFor(pragmas, reference), enter, reference);
    const {differences, output} = await differencesOf(request, enter, toolchain, comparison);
    const [compilation, activity] = [toolchain.compilation(), comparison.activity()];
    for (const difference of differences.filter(({conclusive}) => !conclusive)) {
      difference.signs = (await import('./causes/signs.js')).signsOf(toolchain.outputs, reference, activity);
    }
    if (differences.length === 0 && !settings.compilerOff) {
      warnings.push(...reasonsToDoubtSame(testCase, options, compilation, activity));
    }
    return {
      verdict: differences.length > 0 ? 'differs' : 'same',
      differences,
      warnings,
      compilation,
      activity,
      artifacts: request.artifacts && output !== undefined ? {'compiled.js': output} : undefined,
    };
  } catch (error) {
    if (error instanceof InvalidCase) return {verdict: 'invalid', differences: [], reason: error.message, warnings};
    if (!(error instanceof TransformFailure)) throw error;
    const reason = `without the compiler, ${error.file} does not build: ${error.message.replace(`${error.file}: `, '')}`;
    return {verdict: 'invalid', differences: [], reason, warnings};
  } finally {
    enter('harness');
  }
}

async function differencesOf(
  request: CheckRequest,
  enter: Enter,
  toolchain: Toolchain,
  comparison: ReferenceComparison,
): Promise<{differences: Difference[]; output?: string}> {
  const {testCase, settings, only = ''} = request;
  const outputOfCase = (): string | undefined => toolchain.outputs.get(testCase.path)?.code;
  if (settings.referenceOnly) return {differences: []};
  try {
    enter('compiler');
    const subject = await toolchain.subject();
    const sampled = isSampled(request) && !settings.compilerOff;
    const unstable = sampled ? checkDeterminism(toolchain, testCase.path) : undefined;
    const isUntouched = !settings.compilerOff && comparison.isReference(subject);
    const behaviour = isUntouched || OUTPUT_CHECKS.has(only) ? undefined : await comparison.compare(subject);
    const unparsable = sampled || behaviour?.loaded === false ? checkSyntax(toolchain) : undefined;
    const bailouts = settings.bailouts ? bailoutDifferences(toolchain.compilation()) : [];
    const differences = [unparsable ?? behaviour?.difference, unstable, ...bailouts];
    return {differences: differences.filter(difference => difference !== undefined), output: outputOfCase()};
  } catch (error) {
    if (error instanceof TransformFailure) {
      const output = error.cause instanceof UnparsableOutput ? error.cause.output : undefined;
      return {differences: [failureDifference(error)], output};
    }
    // The module loader refuses output that does not parse as it would a user's file.
    const unparsable = error instanceof InputError ? checkSyntax(toolchain) : undefined;
    if (!unparsable) throw error;
    return {differences: [unparsable], output: outputOfCase()};
  }
}
