import type {GeneratedCase, GeneratorOptions} from '../../harness/targets/types.js';
import type {Choices} from '../choices.js';
import {ATTRIBUTES} from './attributes/index.js';
import {PageBuilder} from './builder.js';
import type {Construct, NodeConstruct} from './construct.js';
import {indent, literal, unbraced} from './jsx.js';
import {LIVELY} from './lively.js';
import {MARKING} from './nodes/fragment-ref.js';
import {NODES} from './nodes/index.js';
import {OPTIONS} from './options/index.js';
import {ROOTS} from './roots/index.js';
import {writeSchedule} from './schedule.js';
import {STEPS} from './steps/index.js';
import {Swarm} from './swarm.js';
import {TEXTS} from './texts/index.js';

const PRODUCTION: Construct = {name: 'production-build', share: 0.5};

export const PAGE_CONSTRUCTS: readonly Construct[] = [
  ...ROOTS,
  ...NODES,
  ...TEXTS,
  ...ATTRIBUTES,
  ...OPTIONS,
  ...STEPS,
  LIVELY,
  MARKING,
  PRODUCTION,
];

/** How another target puts its own nodes into a page. */
export interface PageExtension {
  nodes?: readonly NodeConstruct[];
  entryPoint?: 'SSR_ENTRYPOINT' | 'FULLSTACK_ENTRYPOINT';
}

export function writePage(choices: Choices, options: GeneratorOptions, extension: PageExtension = {}): GeneratedCase {
  const swarm = new Swarm(choices, options);
  const nodes = [...NODES, ...(extension.nodes ?? [])];
  const page = new PageBuilder(choices, swarm, {nodes, texts: TEXTS, attributes: ATTRIBUTES});
  const tree = unbraced(swarm.pick(ROOTS)?.write(page) ?? '{null}');
  page.module.component('App', '{data}', [`return (\n${indent(tree)}\n);`]);
  const entryPoint = `export const ${extension.entryPoint ?? 'SSR_ENTRYPOINT'} = {\n${indent(entryProperties(page))}\n};`;
  swarm.pick([LIVELY]);
  const pragma = swarm.pick([PRODUCTION]) ? '// @build production\n' : '';
  const source = `${pragma}${page.module.print()}\n\n${entryPoint}\n`;
  return {source, extension: '.jsx', constructs: [...swarm.used]};
}

function entryProperties(page: PageBuilder): string {
  const {choices, swarm, module} = page;
  const resources = [...module.resources].map(([key, value]) => `${key}: ${value}`);
  const drawn = [...page.options, ...OPTIONS.flatMap(option => swarm.pick([option])?.write(choices, swarm) ?? [])];
  const schedule = writeSchedule(choices, swarm, [...module.resources.keys()], page);
  // Only a streaming render can answer the post of a form.
  const isStatic = schedule.some(step => /^render (?:string|prerender)/.test(step));
  const options = drawn.filter(option => !(isStatic && option.startsWith('formState')));
  return [
    'fn: App,',
    `resources: {${resources.join(', ')}},`,
    ...(options.length > 0 ? [`options: {${options.join(', ')}},`] : []),
    `schedule: [${schedule.map(literal).join(', ')}],`,
  ].join('\n');
}
