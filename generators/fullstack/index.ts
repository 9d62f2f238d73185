import type {CaseGenerator, GeneratedCase, GeneratorOptions} from '../../harness/targets/types.js';
import {arbitraryFrom, type Choices} from '../choices.js';
import {PageBuilder} from '../page/builder.js';
import {suspense} from '../page/components.js';
import {indent, literal} from '../page/jsx.js';
import {MARKING} from '../page/nodes/fragment-ref.js';
import {writeSchedule} from '../page/schedule.js';
import {into, ROOT_SLOT} from '../page/slot.js';
import {STEPS} from '../page/steps/index.js';
import {Swarm} from '../page/swarm.js';
import {CONSTRUCTS} from '../program/constructs/index.js';
import {drawFlags} from '../program/flags.js';
import {buildModule, type GeneratedModule, printImports} from '../program/module.js';
import {declarePlacements, PLACEMENTS, PROPS} from './placements.js';
import {VOCABULARY} from './vocabulary.js';

const PRODUCTION_SHARE = 0.4;
const STRICT_SHARE = 0.1;
/** Each is rendered four times over. */
const MAX_RENDERS = 8;
const OUR_NAMES = ['Root', 'Placed', 'Suspending', 'useGenerated', PROPS, 'data'];
/** A throw takes the whole page with it, where the compiler target has a wrapper to catch it. */
const THROWING = ['throw-statement', 'throwing-render'];

export const fullstackGenerator: CaseGenerator = {
  constructs: [
    ...new Set([
      ...CONSTRUCTS.map(({name}) => name).filter(name => ![...THROWING, 'hook-entry'].includes(name)),
      ...[...VOCABULARY.nodes, ...VOCABULARY.texts, ...VOCABULARY.attributes].map(({name}) => name),
      ...[...STEPS, MARKING].map(({name}) => name),
    ]),
  ],
  arbitrary: options => arbitraryFrom(choices => buildCase(choices, options)),
};

function buildCase(choices: Choices, options: GeneratorOptions): GeneratedCase {
  const page = buildPage(choices, options);
  const pageText = page.module.print();
  const reserved = [
    ...OUR_NAMES,
    ...new Set(pageText.match(/\b[A-Z]\w*|\buse\w*|\b\w+(?=[,}][^\n]* from ')|(?<=^(?:const|let|function) )\w+/gm)),
  ];
  const program = buildModule(choices, {...options, reserved, repeated: true, without: THROWING});
  const withUse = page.swarm.hasRelease('19.0.0') && choices.chance(0.5);
  const placements = declarePlacements(pageText, program, withUse);
  for (const name of [...program.imports, 'createContext', 'useContext', ...(withUse ? ['use'] : [])]) {
    if (name !== 'React') page.module.imported(name);
  }
  page.module.declare('the program', program.declarations);
  page.module.declare(PROPS, [`const ${PROPS} = createContext({});`, ...placements].join('\n\n'));
  page.module.component('Root', '{data, ...props}', [
    `return <${PROPS}.Provider value={props}><App data={data} /></${PROPS}.Provider>;`,
  ]);
  const lines = [
    ...pragmasOf(choices, options),
    ...printImports(program.imports.filter(name => name === 'React')),
    page.module.print(),
    entryPointOf(page, program),
  ];
  const constructs = [...new Set([...program.constructs, ...page.swarm.used])];
  return {source: `${lines.join('\n')}\n`, extension: program.extension, constructs};
}

/** Any page, and in it a boundary that is sure to hold the generated component. */
function buildPage(choices: Choices, options: GeneratorOptions): PageBuilder {
  const page = new PageBuilder(choices, new Swarm(choices, options), VOCABULARY);
  const inside = into(ROOT_SLOT, 'flow', 'boundary');
  const placed = page.swarm.pick(PLACEMENTS)?.write(page, inside) ?? '<Placed />';
  const boundary = suspense(page, ROOT_SLOT, choices.shuffle([placed, ...page.nodes(inside, 1, 2)]));
  const tree = page.host('div', ROOT_SLOT, [boundary, ...page.nodes(ROOT_SLOT, 0, 2)]);
  page.module.component('App', '{data}', [`return (\n${indent(tree)}\n);`]);
  return page;
}

function pragmasOf(choices: Choices, options: GeneratorOptions): string[] {
  const flags = options.varyOptions ? [drawFlags(choices)] : [];
  if (choices.chance(PRODUCTION_SHARE)) return [...flags, '// @build production'];
  return choices.chance(STRICT_SHARE) ? [...flags, '// @strict'] : flags;
}

function entryPointOf(page: PageBuilder, {renders}: GeneratedModule): string {
  const {choices, module, swarm} = page;
  // The generated component may have buttons of its own.
  page.addControl('click');
  const schedule = writeSchedule(choices, swarm, [...module.resources.keys()], page);
  const resources = [...module.resources].map(([key, value]) => `${key}: ${value}`);
  const properties = [
    'fn: Root,',
    `resources: {${resources.join(', ')}},`,
    `schedule: [${schedule.map(literal).join(', ')}],`,
    `sequentialRenders: [\n${indent(renders.slice(0, MAX_RENDERS).join(',\n'))},\n],`,
  ];
  return `\nexport const FULLSTACK_ENTRYPOINT = {\n${indent(properties.join('\n'))}\n};`;
}
