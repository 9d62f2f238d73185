import type {CaseGenerator, GeneratedCase, GeneratorOptions} from '../../harness/targets/types.js';
import {arbitraryFrom, type Choices} from '../choices.js';
import {Swarm} from '../page/swarm.js';
import {ACTION_VARIATIONS} from './actions.js';
import {TreeBuilder} from './builder.js';
import {block, jsx, list, literal} from './code.js';
import type {Construct} from './construct.js';
import {NODES} from './nodes/index.js';
import {ROOT} from './place.js';
import {LATE_SET} from './refresh.js';
import {writeSchedule} from './schedule.js';
import {SHARING_VARIATIONS} from './sharing.js';
import {STEPS} from './steps/index.js';
import {FAILING_STREAM} from './streams.js';
import {TEXTS} from './texts/index.js';
import {VALUES} from './values/index.js';

/** A development case takes three times as long. */
const DEVELOPMENT: Construct = {name: 'development-build', share: 0.35};
const DOCUMENT: Construct = {name: 'document-root', share: 0.05};
const VARIATIONS = [DEVELOPMENT, DOCUMENT, FAILING_STREAM, LATE_SET, ...SHARING_VARIATIONS, ...ACTION_VARIATIONS];

function writeTree(choices: Choices, options: GeneratorOptions): GeneratedCase {
  const swarm = new Swarm(choices, options);
  const tree = new TreeBuilder(choices, swarm, {nodes: NODES, values: VALUES, texts: TEXTS});
  const children = tree.nodes(ROOT, 1, 4);
  const isBare = children.length === 1 && choices.chance(0.5);
  const content = isBare ? (children[0] as string) : jsx('main', {}, children);
  const root = tree.has(DOCUMENT)
    ? jsx('html', {}, ['<head />', jsx('body', {}, [jsx('div', {}, [content])])])
    : content;
  tree.function('App', '{data}', [...tree.scope.statements, `return ${root};`]);
  const resources = [...tree.module.resources].map(([key, value]) => `${key}: ${value}`);
  const entryPoint = block([
    'fn: App,',
    ...(resources.length > 0 ? [`resources: {${resources.join(', ')}},`] : []),
    ...(tree.options.size > 0 ? [`options: {${[...tree.options].join(', ')}},`] : []),
    `schedule: ${list(writeSchedule(tree).map(literal))},`,
  ]);
  const build = tree.has(DEVELOPMENT) ? 'development' : 'production';
  const source = `// @build ${build}\n${tree.module.print()}\n\nexport const RSC_ENTRYPOINT = ${entryPoint};\n`;
  return {source, extension: '.jsx', constructs: [...swarm.used]};
}

export const rscGenerator: CaseGenerator = {
  constructs: [
    ...[...NODES, ...VALUES, ...TEXTS, ...STEPS, ...VARIATIONS].map(({name}) => name),
    'render-node',
    'render-edge',
    'render-browser',
  ],
  arbitrary: options => arbitraryFrom(choices => writeTree(choices, options)),
};
