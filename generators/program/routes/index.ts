import semver from 'semver';
import type {GeneratorOptions} from '../../../harness/targets/types.js';
import type {Choices} from '../../choices.js';
import {drawAvoided} from '../builder/swarm.js';
import type {GeneratedModule} from '../module.js';
import {declare, type Declaration} from './declaration.js';
import {finish} from './ending.js';
import {RouteFile} from './file.js';
import {drawRenders} from './inputs.js';
import {type Pair, pairAt} from './pairs.js';
import {Route} from './route.js';
import type {Step} from './step.js';
import {HEADERS} from './steps/frames.js';

/** Each has a cache of its own, so they cannot mask each other, and they share the cost of a case. */
export const ROUTES_PER_CASE = 5;
const TYPESCRIPT_SHARE = 0.2;
const HEADER_SHARE = 0.06;
const MAX_TURN = 2 ** 30;

/** A module of small components, one for each of the pairs that come up at this turn. */
export function buildRoutes(choices: Choices, options: GeneratorOptions, turn: number): GeneratedModule {
  const avoided = drawAvoided(choices, options);
  const isUsable = ({name, react}: Step): boolean =>
    !avoided.includes(name) && (!react || semver.gte(options.react, react));
  const pairs = Array.from({length: ROUTES_PER_CASE}, (_, slot) => {
    let pair = pairAt(turn * ROUTES_PER_CASE + slot);
    while (!pair.steps.every(isUsable)) pair = pairAt(choices.integer(0, MAX_TURN));
    return pair;
  });
  const isTypeScript = pairs.some(({steps}) => steps.some(step => step.typescript)) || choices.chance(TYPESCRIPT_SHARE);
  const file = new RouteFile(choices, step => isUsable(step) && (isTypeScript || !step.typescript));
  return {...assemble(file, pairs), pairs: pairs.map(({number}) => number)};
}

/** The module for some pairs. Its entry point is not named like a component, so no time goes into compiling it. */
export function assemble(file: RouteFile, pairs: readonly Pair[]): GeneratedModule {
  const steps: Step[] = [];
  const parts = pairs.map(({write, wanted}): Declaration => {
    const route = new Route(file);
    write(route, wanted);
    const declaration = declare(route, finish(route, wanted.use), wanted.frame);
    steps.push(...route.steps);
    return declaration;
  });
  const header = file.choices.chance(HEADER_SHARE) ? file.pick(HEADERS) : undefined;
  if (header) steps.push(header);
  const sources = [...(header?.code.slice(-1) ?? []), ...parts.map(({source}) => source)].join('\n');
  const [tag, attribute] = sources.includes('@Level') ? ['@Level.Provider', ' value={props.count}'] : ['div', ''];
  const children = parts.map(part => `<${part.tag} {...props} />`).join('');
  const declarations = file.link(`${sources}\nconst app = props => <${tag}${attribute}>${children}</${tag}>;`);
  const props = new Set(['count', 'other', ...parts.flatMap(part => part.props)]);
  const {renders, constants} = drawRenders(file.choices, [...props]);
  return {
    header: header?.code.slice(0, -1),
    imports: [...file.imports].sort(),
    declarations: [...file.helperDeclarations, declarations, ...constants].join('\n'),
    name: 'app',
    renders,
    extension: steps.some(step => step.typescript) ? '.tsx' : '.jsx',
    constructs: [...new Set(steps.map(({name}) => name))].sort(),
  };
}
