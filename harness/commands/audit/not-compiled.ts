import type {Compilation, Mode} from '../../case/types.js';
import {type Component, isInBody} from './component.js';

/** Why the compiler left the component's own function as it is. Undefined when it compiled it. */
export function whyNotCompiled(
  component: Component,
  {declined, compiled = []}: Compilation,
  mode: Mode | undefined,
): {reason: string; line?: number} | undefined {
  if (!component.body) return {reason: 'no function of yours is behind it'};
  const line = component.body.firstLine;
  if (component.isClass) return {reason: 'the compiler leaves classes alone', line};
  const refusal = declined.find(place => isInBody(component, place));
  if (refusal) return {reason: refusal.reason, line: refusal.line};
  if (compiled.some(place => isInBody(component, place))) return undefined;
  if (mode === 'annotation') return {reason: 'it has no "use memo" directive', line};
  return {
    reason: 'the compiler passed over it, as over a function with neither JSX nor hooks, or one that opts out',
    line,
  };
}
