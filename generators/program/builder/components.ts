import {useMemoDirective} from '../constructs/components/use-memo-directive.js';
import {useNoMemo} from '../constructs/components/use-no-memo.js';
import {throwingRender} from '../constructs/control/throwing-render.js';
import {oneStatement, statements} from './blocks.js';
import type {ComponentPlan} from './construct.js';
import {moduleScope} from './functions.js';
import {riskyRead} from './narrowing.js';
import type {Program} from './program.js';
import {receiveProps} from './props.js';
import {leaving} from './regions.js';
import {isData} from './relations.js';
import type {Frame, Scope} from './scope.js';
import {child, element, results, sink} from './sinks.js';
import {braces} from './text.js';
import {isPrimitive, NODE, type Type, UNKNOWN} from './types.js';

export type Props = Record<string, Type>;

export interface FunctionPlan {
  name: string;
  props: Props;
  role: 'entry' | 'child';
  /** How many statements its body aims for. */
  size: number;
  single: boolean;
}

/** Declares a component at module level, in one of the forms that the compiler recognises. */
export function declareComponent(program: Program, plan: FunctionPlan): string {
  const write: ComponentPlan['write'] = around => {
    const frame: Frame = {role: plan.role, hooks: true, single: plan.single, result: earlyView};
    const scope = reactScope(around, frame);
    const {params, prologue} = receiveProps(scope, plan.props);
    const lines = [...directives(program, plan.role), ...prologue, ...statements(scope, plan.size)];
    return {params, body: braces([...lines, `return ${leaving(scope, finalView)};`])};
  };
  const code = program.attempt(
    'form',
    () => true,
    each => each.build(moduleScope(program), {name: plan.name, write}),
  ) as string;
  program.declarations.push(code);
  return code;
}

/** Declares a hook that is rendered by itself. Its result is observed by value. */
export function declareEntryHook(program: Program, plan: FunctionPlan): string {
  const result = (scope: Scope): string => {
    const shown = results(scope).filter(({type}) => isData(type));
    return `[${[...shown.map(({code, type}) => (isPrimitive(type) ? `[${code}]` : code)), scope.value(UNKNOWN)].join(', ')}]`;
  };
  const scope = reactScope(moduleScope(program), {role: 'entry', hooks: true, single: plan.single, result});
  const {params, prologue} = receiveProps(scope, plan.props);
  const lines = [...prologue, ...hookBody(scope, plan.size), `return ${leaving(scope, result)};`];
  const code = `function ${plan.name}(${params}) ${braces(lines)}`;
  program.declarations.push(code);
  return code;
}

export function reactScope(around: Scope, frame: Frame): Scope {
  return around.inner({frame, top: true, depth: around.choices.pick([1, 1, 2, 2]), nesting: 3});
}

/** The statements of a hook. One of them calls a hook, or the compiler would not take the function for one. */
export function hookBody(scope: Scope, size: number): string[] {
  const call = oneStatement(scope, construct => construct.hook === true);
  return [call ?? `${scope.program.react('useDebugValue')}(0);`, ...statements(scope, size)];
}

function directives(program: Program, role: FunctionPlan['role']): string[] {
  if (program.draws(useNoMemo, role === 'child' ? 0.15 : 0.01)) return ["'use no memo';"];
  return program.draws(useMemoDirective, 0.1) ? ["'use memo';"] : [];
}

function earlyView(scope: Scope): string {
  const {choices} = scope;
  if (choices.chance(0.15)) return choices.pick(['null', 'undefined', "'nothing'"]);
  const shown = choices
    .shuffle(results(scope))
    .slice(0, 2)
    .flatMap(variable => sink(scope, variable) ?? []);
  return shown.length > 0 ? element('span', shown) : scope.value(NODE);
}

function finalView(scope: Scope): string {
  const {choices, program, at} = scope;
  const shown = results(scope).flatMap(variable => sink(scope, variable) ?? []);
  const extra = choices.some(shown.length === 0 ? 1 : 0, 2, () => child(scope));
  // With hooks, the place of a throw would decide how many of them ran, and the compiler may move a read.
  const risky = at.frame.role === 'entry' && !at.frame.calledHook ? riskyRead(scope) : undefined;
  if (risky && program.draws(throwingRender, 0.3)) extra.push(sink(scope, risky.read) ?? '');
  return element(choices.chance(0.15) ? '' : 'span', [...shown, ...extra]);
}
