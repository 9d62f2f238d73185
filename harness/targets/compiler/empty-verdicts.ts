import type {Activity, Case, Compilation} from '../../case/types.js';
import type {CompilerOptions} from '../../subjects/backends/types.js';

const ENTRY_FUNCTION = /_ENTRYPOINT\b[^]*?\bfn["']?\s*:\s*([\w$]+)\s*[,}]/;
const COMPONENT_OR_HOOK = /^(?:[A-Z]|use[A-Z\d])/;
const MISSING_NAME = /^ReferenceError: \S+ is not defined$/;

/** Why a verdict of `same` says less than it seems to: the code that the user meant to test was not compiled or not run. */
export function reasonsToDoubtSame(
  {source}: Case,
  {compilationMode}: CompilerOptions,
  compilation: Compilation,
  {threw}: Activity,
): string[] {
  const notCompiled = whyNotCompiled(ENTRY_FUNCTION.exec(source)?.[1], compilation, compilationMode === 'all');
  return [
    ...(notCompiled === undefined ? [] : [notCompiled]),
    ...(MISSING_NAME.test(threw ?? '') ? [`even without the compiler it throws ${threw}`] : []),
  ];
}

function whyNotCompiled(
  name: string | undefined,
  {memoized, compiled = [], declined}: Compilation,
  compilesAll: boolean,
): string | undefined {
  const isOwn = ({functionName}: {functionName?: string}): boolean => name !== undefined && functionName === name;
  if (compiled.some(isOwn)) return undefined;
  const compiledNothing = !memoized && compiled.length === 0;
  const refusal = declined.find(isOwn) ?? (compiledNothing ? declined[0] : undefined);
  if (refusal) return `${refusal.functionName ?? "the case's function"} was not compiled: ${refusal.reason}`;
  if (compilesAll) return compiledNothing ? 'the compiler changed nothing' : undefined;
  // A component that is missing from the list may only wrap the one that was compiled, as `memo` does.
  const isPassedOver = compiledNothing || (name !== undefined && !COMPONENT_OR_HOOK.test(name));
  if (!isPassedOver) return undefined;
  return `${name ?? "the case's function"} was not compiled, so this says little; --mode all compiles every function`;
}
