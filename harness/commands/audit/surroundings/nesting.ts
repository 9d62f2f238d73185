import * as t from '@babel/types';
import {ancestorsOf} from '../../../syntax/tree.js';
import {type AppCode, isOwn} from '../app-code/index.js';
import {referenceTo} from '../app-code/lift.js';
import {type Definition, mayBeComponent} from '../app-code/module.js';
import type {Component} from '../component.js';
import {plainProps} from '../sequence/plain-props.js';
import {type Field, fieldsOf, membersOf} from '../shape.js';
import type {Layer} from './layer.js';

/** The tab, menu or section that is open in a parent, and so the `value` that a part needs to be seen. */
export const OPEN_VALUE = '"pear"';

const MAX_TRIES = 14;
const MAX_PLACES = 2;
const TRIED_PER_ERROR = 3;
/** Words of a parent's name that say that it holds other parts. */
const CONTAINER = /(?:Content|List|Group|Item|Menu|Sub|Popup|Portal|Panel|Provider|Root)$/;

/** What came of rendering a part inside some parents. */
export interface Outcome {
  showed: boolean;
  error?: string;
}

/**
 * Finds the parents without which a part, such as a dialog's title, cannot be rendered. It first tries those that the
 * app puts around it. Then it follows the errors, which name what is missing, through the components of the same files.
 */
export async function findParents(
  part: Definition,
  first: Outcome,
  code: AppCode,
  attempt: (parents: Definition[]) => Promise<Outcome>,
): Promise<Definition[] | undefined> {
  const modules = new Set([...code.reachOf([part]).definitions].map(({module}) => module));
  const relatives = [...modules]
    .flatMap(module => [...module.definitions.values()])
    .filter(one => one !== part && one.exportName !== undefined && mayBeComponent(one));
  const tried = new Map<string, Outcome>([['', first]]);
  const outcomeOf = async (parents: Definition[]): Promise<Outcome> => {
    const key = parents.map(({name}) => name).join();
    if (!tried.has(key) && tried.size <= MAX_TRIES) tried.set(key, await attempt(parents));
    return tried.get(key) ?? first;
  };
  for (const parents of parentsInApp(part, relatives, code)) if ((await outcomeOf(parents)).showed) return parents;

  const root = relatives
    .filter(one => one.module === part.module && part.name.startsWith(one.name))
    .sort((a, b) => a.name.length - b.name.length)[0];
  let parents = root ? [root] : [];
  let outcome = await outcomeOf(parents);
  const errors = new Set([first.error, outcome.error]);
  search: while (!outcome.showed) {
    const unused = relatives.filter(one => !parents.includes(one));
    for (const next of likeliest(unused, part, outcome.error)) {
      for (let place = parents.length; place >= (root ? 1 : 0); place--) {
        const longer = parents.toSpliced(place, 0, next);
        const result = await outcomeOf(longer);
        if (!result.showed && errors.has(result.error)) continue;
        [parents, outcome] = [longer, result];
        errors.add(result.error);
        continue search;
      }
    }
    return undefined;
  }
  return parents;
}

/** For some of the places where the app renders the part: its relatives around it there, outermost first. */
function parentsInApp(part: Definition, relatives: Definition[], code: AppCode): Definition[][] {
  const chains = code.elementsOf(part).map(({element, module}) => {
    const around = ancestorsOf(element).flatMap(node =>
      t.isJSXElement(node) ? (code.typeOf(node, module) ?? []) : [],
    );
    return around
      .filter(isOwn)
      .filter(one => relatives.includes(one))
      .reverse();
  });
  const distinct = new Map(
    chains.filter(chain => chain.length > 0).map(chain => [chain.map(({name}) => name).join(), chain]),
  );
  return [...distinct.values()].slice(0, MAX_PLACES);
}

/** The relatives whose names an error most nearly spells. With no error, there is nothing to go by. */
function likeliest(relatives: Definition[], part: Definition, error: string | undefined): Definition[] {
  if (error === undefined) return [];
  // The error names the part too, so what follows "within" counts most.
  const wanted = wordsOf(/\b(?:within|inside|wrapped (?:in|with)|child of)\b([^]*)/i.exec(error)?.[1] ?? '');
  const mentioned = wordsOf(error);
  // Base UI's positioner and popup are what an app calls content, and its composite is a list.
  for (const words of [wanted, mentioned])
    if (words.includes('positioner') || words.includes('popup')) words.push('content');
  if (mentioned.includes('composite')) wanted.push('list');
  const own = wordsOf(part.name);
  const isContainer = ({name, module}: Definition): boolean => module === part.module && CONTAINER.test(name);
  const score = ({name, module}: Definition): number => {
    const points = wordsOf(name).map(word =>
      wanted.includes(word) ? 3 : mentioned.includes(word) ? 1 : own.includes(word) ? 0 : -2,
    );
    return points.reduce<number>(
      (sum, one) => sum + one,
      Number(CONTAINER.test(name)) + Number(module === part.module),
    );
  };
  return relatives
    .filter(one => isContainer(one) || wordsOf(one.name).some(word => mentioned.includes(word)))
    .sort((a, b) => score(b) - score(a))
    .slice(0, TRIED_PER_ERROR);
}

function wordsOf(text: string): string[] {
  return (text.replace(/submenu/gi, 'SubMenu').match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map(word =>
    word.toLowerCase(),
  );
}

/** A parent that is open, so that its parts show. */
export function parentLayer(definition: Definition, component: Component | undefined): Layer {
  const fields = component ? fieldsOf(component.props) : [];
  const field = (name: string): Field | undefined => fields.find(one => one.name === name);
  const attributes = component ? plainProps(component.props) : {};
  for (const name of ['open', 'isOpen', 'opened', 'show', 'forceMount', 'keepMounted'])
    if (field(name)) attributes[name] = 'true';
  const chooser = field('defaultValue') ?? field('value');

  if (chooser) {
    const isList = membersOf(chooser.shape).every(({kind}) => kind === 'array');
    if (isList || membersOf(chooser.shape).some(({kind}) => kind === 'string'))
      attributes[chooser.name] = isList ? `[${OPEN_VALUE}]` : OPEN_VALUE;
  }
  return {label: definition.name, type: referenceTo(definition), attributes};
}
