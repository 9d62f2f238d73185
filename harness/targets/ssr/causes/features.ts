import * as t from '@babel/types';
import {findEntryPoint} from '../../../case/parse.js';
import {readSchedule, type Step} from '../../../case/schedule.js';
import {propertyName} from '../../../syntax/names.js';
import {outlineOf} from '../outline/outline.js';
import {isBoundary, isLarge, type Part, type Place, placesOf} from '../outline/parts.js';
import {fieldsOf} from '../outline/resources.js';

/** Any element would do in place of these. */
const PLAIN_TAGS = ['div', 'span', 'p', 'main'];
const PLAIN_STEPS = [
  'pipe',
  'pipe now',
  'ready',
  'settle',
  'supply',
  'drain',
  'chunks',
  'cut',
  'run timers',
  'load styles',
];
/** Tags that come together, under the word for all of them. */
const FAMILIES: Record<string, string[]> = {
  document: ['html', 'head', 'body'],
  table: ['table', 'thead', 'tbody', 'tfoot', 'tr', 'td', 'th', 'colgroup', 'col', 'caption'],
  select: ['select', 'option', 'optgroup'],
  svg: ['svg', 'g', 'circle', 'path', 'text'],
  math: ['math', 'mrow', 'mi', 'mn', 'mtext'],
};

/** Only what a shrunk page cannot do without is left in it, so all that is special about it tells of the cause. */
export function pageFeatures(file: t.File): string[] {
  const outline = outlineOf(file);
  const entry = findEntryPoint(file);
  const features = [
    ...placesOf(outline).flatMap(place => [...ofPart(place.part), ...ofPlace(place)]),
    ...(isLarge(outline) ? ['long text'] : []),
    ...importsOf(file).filter(name => name !== 'Suspense'),
    ...fieldsOf(file, 'options').map(field => `option ${propertyName(field)}`),
    ...((entry && readSchedule('case', entry)) ?? []).flatMap(ofStep),
  ];
  return [...new Set(features)].sort();
}

function ofPart(part: Part): string[] {
  if (part.kind === 'wait') return [part.rejects ? 'rejection' : 'waiting'];
  if (part.kind === 'text') return ofText(part.value ?? '');
  if (part.kind !== 'element') return isBoundary(part) ? ['boundary'] : [];
  const family = Object.keys(FAMILIES).find(name => FAMILIES[name]?.includes(part.tag));
  const attributes = [...part.attributes].flatMap(([name, value]) => [`${name}=`, ...ofText(value ?? '')]);
  return [...(PLAIN_TAGS.includes(part.tag) ? [] : [`<${family ?? part.tag}>`]), ...attributes];
}

function ofText(text: string): string[] {
  const kinds = {markup: /[<>&"']/, 'multi-byte text': /\P{ASCII}/u, 'leading newline': /^\n/};
  return Object.entries(kinds).flatMap(([kind, pattern]) => (pattern.test(text) ? [kind] : []));
}

function ofPlace({part, ancestors, fallbackOf}: Place): string[] {
  if (part.kind === 'wait' && fallbackOf.length > 0) return ['suspending fallback'];
  if (isBoundary(part) && fallbackOf.length > 0) return ['boundary in a fallback'];
  return isBoundary(part) && ancestors.some(isBoundary) ? ['nested boundary'] : [];
}

function importsOf(file: t.File): string[] {
  const specifiers = file.program.body.flatMap(statement =>
    t.isImportDeclaration(statement) ? statement.specifiers : [],
  );
  return specifiers.flatMap(part =>
    t.isImportSpecifier(part) && t.isIdentifier(part.imported) ? [part.imported.name] : [],
  );
}

/** The order of piping and settling is left out: one cause shows under many. */
function ofStep(step: Step): string[] {
  if (step.kind === 'render') return [`render ${step.renderer}`];
  if (step.kind === 'hydrate') return step.data === 'ready' ? ['early hydration'] : ['client waits'];
  return PLAIN_STEPS.includes(step.kind) ? [] : [step.kind];
}
