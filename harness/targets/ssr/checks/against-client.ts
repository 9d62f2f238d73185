// Holds a page to a client render that had all its data from the start, and was put through the same interactions.
import type {
  Behaviour,
  ClientApp,
  ClientRender,
  Excuse,
  Interaction,
  PageElement,
  PageNode,
  PageState,
} from '../browser/types.js';
import type {PageRenders} from '../page-renders.js';
import {type ClientComparison, clientMismatch} from './client-view.js';
import {withoutExcused} from './excused.js';
import {useIdPattern} from './markup.js';
import {type Mismatch, plainFailure, treeFailure} from './page-diff.js';
import {type Account, accountsOf, accountWith, isEntry} from './replays.js';
import type {Failure} from './types.js';
import {WAIVERS} from './waivers.js';

export interface Comparison {
  renders: PageRenders;
  site: ClientApp;
  page: Behaviour;
  /** What the page is called in a diff. */
  name: string;
  how: ClientComparison;
  isTabHidden: boolean;
}

type Tried = Account & {reference: ClientRender};

const MOMENTS = ['atRest', 'clicked', 'used', 'unmounted'] as const;
type Moment = (typeof MOMENTS)[number];

const NOUNS: Partial<Record<Interaction['kind'], string>> = {
  click: 'click',
  toggle: 'toggle',
  type: 'keystroke',
  submit: 'submission',
  hover: 'hover',
};

/** Undefined when some account of what React heard makes the two agree, apart from nodes that have an excuse. */
export async function failureAgainstClient(comparison: Comparison): Promise<Failure | undefined> {
  const {page, isTabHidden} = comparison;
  const tried: Tried[] = [];
  for (const account of accountsOf(page.interactions, isTabHidden)) {
    const each = await render(comparison, account);
    if (agrees(comparison, each, [])) return lostEntryFailure(comparison);
    tried.push(each);
  }
  const races = unmatchedRaces(page, tried);
  if (races.length > 0 && tried.some(each => agrees(comparison, each, races))) return lostEntryFailure(comparison);
  return diagnose(comparison, tried, races);
}

async function render({renders, site}: Comparison, account: Account): Promise<Tried> {
  return {...account, reference: await renders.clientRender(site, account.replay)};
}

/** Excuses are used only when the pages differ without them, and those that were needed are then counted. */
function agrees(comparison: Comparison, tried: Tried, races: Excuse[]): boolean {
  const agreeWith = (excuses: Excuse[]): boolean => !firstMismatch(comparison, tried.reference, excuses);
  if (agreeWith([])) return true;
  let excuses = [...excusesOf(comparison, tried), ...races];
  if (excuses.length === 0 || !agreeWith(excuses)) return false;
  for (const reason of new Set(excuses.map(excuse => excuse.reason))) {
    const others = excuses.filter(excuse => excuse.reason !== reason);
    if (agreeWith(others)) excuses = others;
    else comparison.renders.waivers.add(WAIVERS[reason]);
  }
  return true;
}

function excusesOf({page, how}: Comparison, {reference, sources, replay}: Tried): Excuse[] {
  const withoutIds = (text: string): string => text.replace(useIdPattern(how.identifierPrefix), '');
  const late = Object.values(page.mounts).flatMap(({inputs, ...subtree}): Excuse[] => {
    const other = reference.mounts[subtree.path];
    return other && withoutIds(other.inputs) !== withoutIds(inputs) ? [{reason: 'mounted late', ...subtree}] : [];
  });
  const unrepeated = sources.flatMap(({touched, formData, heard}, index): Excuse[] => {
    const met = reference.met[index];
    if (!met) return [{reason: 'no counterpart', ...(touched ?? {path: '', textsOf: ''})}];
    const isReplayed = heard === 'later' && replay.actions[index]?.kind === 'submit';
    const sentOtherData = isReplayed && withoutIds(met.formData ?? '') !== withoutIds(formData ?? '');
    return sentOtherData ? [{reason: 'race', path: '', textsOf: ''}] : [];
  });
  return [...page.excuses, ...reference.excuses, ...late, ...unrepeated];
}

/** A handler that runs while an update is on its way sees the older state. That is excused when no replay met the same. */
function unmatchedRaces({interactions}: Behaviour, tried: Tried[]): Excuse[] {
  return interactions.flatMap((interaction): Excuse[] => {
    const {racing} = interaction;
    const isMatched = ({sources, reference}: Tried): boolean =>
      reference.met[sources.indexOf(interaction)]?.racing?.path === racing?.path;
    return racing && !tried.some(isMatched) ? [{reason: 'race', ...racing}] : [];
  });
}

function firstMismatch(
  {page, how}: Comparison,
  reference: ClientRender,
  excuses: Excuse[],
  moments: readonly Moment[] = MOMENTS,
): (Mismatch & {moment: Moment}) | undefined {
  for (const moment of moments) {
    if (moment === 'clicked' && page.clicked === page.atRest && reference.clicked === reference.atRest) continue;
    const viewOf = (behaviour: Behaviour): PageState =>
      moment === 'unmounted' ? whatIsLeft(behaviour.unmounted) : withoutExcused(behaviour[moment], excuses);
    const mismatch = clientMismatch(viewOf(reference), viewOf(page), how);
    if (mismatch) return {...mismatch, moment};
  }
  return undefined;
}

/** React never takes a resource away, nor those attributes of `<html>`, `<head>` and `<body>` that it did not set. Of several titles it adopts one. */
function whatIsLeft(state: PageState): PageState {
  const bare = (node: PageNode): PageNode =>
    typeof node === 'string' || !['html', 'head', 'body'].includes(node.tag)
      ? node
      : {tag: node.tag, attributes: {}, children: node.children.map(bare)};
  return {
    ...state,
    tree: state.tree.map(bare),
    hoisted: state.hoisted.filter(({tag}) => tag !== 'title'),
    resources: [],
  };
}

async function diagnose(comparison: Comparison, tried: Tried[], races: Excuse[]): Promise<Failure | undefined> {
  const {page, name} = comparison;
  const mismatchOf = (each: Tried, moments?: Moment[]): ReturnType<typeof firstMismatch> =>
    firstMismatch(comparison, each.reference, [...excusesOf(comparison, each), ...races], moments);
  const treeDiffers = (each: Tried): boolean =>
    /nodes|state|attributes|portals/.test(mismatchOf(each, ['atRest'])?.what ?? '');
  const progressOf = (each: Tried): number =>
    treeDiffers(each) ? -1 : MOMENTS.indexOf(mismatchOf(each)?.moment ?? 'atRest');
  const closest = tried.toSorted((a, b) => progressOf(b) - progressOf(a))[0] as Tried;
  const mismatch = mismatchOf(closest);
  if (!mismatch) return undefined;
  const failure = momentFailure(mismatch, name);
  if (!treeDiffers(closest)) return failure;
  // A page that differs for another reason must not be blamed for its events too.
  for (const kind of new Set(page.interactions.map(interaction => interaction.kind))) {
    const without = accountWith(page.interactions, 'missed', interaction => interaction.kind === kind);
    if (!NOUNS[kind] || treeDiffers(await render(comparison, without))) continue;
    const symptom = `mishandles an early ${NOUNS[kind]}`;
    return {...failure, symptom, message: `${symptom}: ${failure.message}`};
  }
  return failure;
}

function momentFailure(mismatch: Mismatch & {moment: Moment}, name: string): Failure {
  const {moment, what} = mismatch;
  const symptom = {
    atRest: `ends with other ${what} than a client render`,
    clicked: 'responds to clicks otherwise than a client render',
    used: 'responds to input and updates otherwise than a client render',
    unmounted: `leaves other ${what} behind than a client render when it is unmounted`,
  }[moment];
  const failure = treeFailure(symptom, ['client render', name], mismatch);
  return moment === 'used' || moment === 'unmounted' ? {...failure, added: true} : failure;
}

/** What the user entered in a controlled field before it hydrated must stay, if a client render that hears of it keeps it. */
async function lostEntryFailure(comparison: Comparison): Promise<Failure | undefined> {
  const {page} = comparison;
  const early = page.interactions.filter(each => isEntry(each) && each.heard === 'perhaps' && each.isControlled);
  if (early.length === 0) return undefined;
  const {reference} = await render(comparison, accountWith(page.interactions, 'heard', isEntry));
  for (const {kind, path, entered} of early) {
    const holdsIt = ({tree}: PageState): boolean | undefined => {
      const field = elementAt(tree, path);
      return field && field.attributes[kind === 'type' ? '.value' : '.checked'] === entered;
    };
    if (!(['atRest', 'clicked'] as const).some(moment => holdsIt(reference[moment]) && holdsIt(page[moment]) === false))
      continue;
    const detail = kind === 'type' ? `the field no longer holds ${JSON.stringify(entered)}` : 'the box is toggled back';
    const symptom = 'loses what the user entered in a controlled field before it hydrated';
    return {...plainFailure(symptom, detail), conclusive: true};
  }
  return undefined;
}

function elementAt(nodes: PageNode[], path: string | undefined): PageElement | undefined {
  for (const node of nodes) {
    const found = typeof node === 'string' ? undefined : node.path === path ? node : elementAt(node.children, path);
    if (found) return found;
  }
  return undefined;
}
