import type {Choices} from '../../choices.js';
import {braces} from '../builder/text.js';
import {PROP, propsIn} from './inputs.js';
import type {Route} from './route.js';
import type {Step} from './step.js';
import {FRAMES} from './steps/frames.js';
import {fillHoles, fillNames} from './template.js';

/** How a function is given its props. */
interface Reception {
  params: string;
  prologue?: string[];
  /** What stands before the name of a prop that has no variable of its own. */
  holderOf?(prop: string): string;
  /** What a hook is called with, if not with `props`. */
  arguments?: string;
}

type Receive = (props: string[]) => Reception;

const list = (props: readonly string[], print: (prop: string) => string = String): string =>
  props.map(print).join(', ');

/** These give each prop a variable that may be assigned to. */
const INTO_VARIABLES: Receive[] = [
  props => ({params: `{${list(props)}}`}),
  props => ({params: `{${list(props)}}`}),
  props => ({params: `{${list(props, prop => `${prop} = undefined`)}, ...rest}`}),
  props => ({params: 'props', prologue: [`let {${list(props)}} = props;`]}),
];
const READ_ONLY: Receive[] = [
  () => ({params: 'props', holderOf: () => 'props.'}),
  () => ({params: 'props', holderOf: () => 'props.'}),
  props => ({params: 'props', prologue: [`const {${list(props)}} = props;`]}),
  props => ({params: 'props', prologue: props.map(prop => `const ${prop} = props.${prop};`)}),
  ([first]) => ({params: `{${first}, ...rest}`, holderOf: prop => (prop === first ? '' : 'rest.')}),
];
const asParameters: Receive = props => ({params: list(props), arguments: list(props, prop => `props.${prop}`)});
const BY_POSITION: Receive[] = [
  asParameters,
  asParameters,
  props => ({
    params: '...args',
    prologue: [`let [${list(props)}] = args;`],
    arguments: list(props, prop => `props.${prop}`),
  }),
  props => ({params: `[${list(props)}]`, arguments: `[${list(props, prop => `props.${prop}`)}]`}),
];

function drawReception(choices: Choices, props: string[], frame: Step): Reception {
  if (props.length === 0) return {params: 'props'};
  if (frame.inHook && props.includes('param') && choices.chance(0.7)) return asParameters(props);
  if (frame.inHook && choices.chance(0.6)) return choices.pick(BY_POSITION)(props);
  return choices.pick(props.includes('param') ? INTO_VARIABLES : [...INTO_VARIABLES, ...READ_ONLY])(props);
}

export interface Declaration {
  source: string;
  /** The component to render, and the props that it reads. */
  tag: string;
  props: string[];
}

/** Declares the function that holds a route's statements. */
export function declare(route: Route, body: {statements: string[]; returnsData: boolean}, wanted?: Step): Declaration {
  const {choices, file} = route;
  const props = propsIn(body.statements.join('\n'));
  // Only in a hook can a prop be a parameter itself, and not part of a pattern.
  const mustBeHook = body.returnsData || (!wanted && props.includes('param') && choices.chance(0.6));
  const fits = ({inHook, plain}: Step): boolean => (inHook === true || !mustBeHook) && !(plain && route.callsHook);
  const frame = wanted && fits(wanted) ? wanted : file.pick(FRAMES, fits);
  route.steps.push(frame);

  const reception = drawReception(choices, props, frame);
  const tag = `'${file.names.fresh('log')}'`;
  const statements = [...(reception.prologue ?? []), ...body.statements].map(statement =>
    statement.replace(PROP, (_, prop: string) => (reception.holderOf?.(prop) ?? '') + prop).replaceAll('$tag', tag),
  );
  const call = `#usePart(${reception.arguments ?? 'props'})`;
  const templates = frame.code.map(line => line.replace('$call', body.returnsData ? `@print(${call})` : call));
  const isArrow = statements.length === 1 && frame.code.some(line => line.includes('=> $block'));
  const concise = isArrow ? /^return (.*);$/.exec(statements[0] as string)?.[1] : undefined;
  const parts: Record<string, string> = {
    params: reception.params,
    block: concise ? `(${concise})` : braces(statements),
    statements: statements.join('\n'),
  };
  const lines = fillNames(templates, word => file.names.fresh(word)).map(line => fillHoles(line, hole => parts[hole]));
  return {tag: lines.pop() as string, source: lines.join('\n'), props};
}
