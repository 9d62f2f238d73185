import type {Compilation, Mode} from '../case/types.js';
import {type Component, type FunctionPlace, isInBody} from './component.js';

/** Why the compiler left the component's own function as it is. Undefined when it compiled it. */
export function whyNotCompiled(
  component: Component,
  {declined, compiled = [], memoized}: Compilation,
  mode: Mode | undefined,
): {reason: string; line?: number} | undefined {
  const line = component.body?.firstLine;
  if (component.isClass) return {reason: 'the compiler leaves classes alone', line};
  const isOwn = (place: FunctionPlace): boolean =>
    component.body ? isInBody(component, place) : place.file === component.file;
  const refusal = declined.find(isOwn);
  if (refusal && (component.body || !compiled.some(isOwn))) return {reason: refusal.reason, line: refusal.line};
  // A compiler that names no functions has only its output to go by.
  if (compiled.some(isOwn) || (compiled.length === 0 && memoized)) return undefined;
  if (mode === 'annotation') return {reason: 'it has no "use memo" directive', line};
  return {reason: 'the compiler does not take it for a component', line};
}
