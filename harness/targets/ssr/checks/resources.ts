import type {DomElement, DomNode} from '../../../execution/in-page/snapshot.js';
import type {PageState} from '../browser/types.js';
import {bufferedPlan} from '../plan.js';
import {distinct, treeFailure} from './page-diff.js';
import type {Check, Failure, Scenario} from './types.js';
import {violationFailures} from './violations.js';

/** Stylesheets stand in order and load before their content shows. A hint says the same on both sides, and is given once. */
export const resources: Check = {
  name: 'resources',
  async run(scenario) {
    return [...(await violationFailures(scenario, 'resources')), ...(await hintFailures(scenario))];
  },
};

async function hintFailures({renders, plan}: Scenario): Promise<Failure[]> {
  const site = await renders.site();
  const buffered = await renders.visit(bufferedPlan(renders.entry.keys, plan));
  if (!site || !buffered?.parsed || !buffered.hydration) return [];
  const client = (await renders.clientRender(site)).atRest;
  return [...unlikeHints(client, buffered.parsed), ...repeatedTags(buffered.parsed, buffered.hydration.atRest, client)];
}

/** What React tells resources apart by. */
function keyOf({tag, attributes}: DomElement): string {
  const {rel, as, href, src, imagesrcset, imagesizes, crossorigin} = attributes;
  return JSON.stringify([tag, rel, as, imagesrcset ?? href ?? src, imagesizes, rel === 'preconnect' && crossorigin]);
}

function unlikeHints(client: PageState, server: PageState): Failure[] {
  // The server also preloads for an image or a bootstrap script, and then goes by that element's attributes.
  const sources = [...imagesIn(server.tree), ...server.bootstrap].flatMap(({attributes: {src, srcset}}) => [
    src,
    srcset,
  ]);
  return client.hints.flatMap(hint => {
    const twin = server.hints.find(other => keyOf(other) === keyOf(hint));
    const source = hint.attributes['imagesrcset'] ?? hint.attributes['href'];
    if (!twin || sources.includes(source) || JSON.stringify(twin.attributes) === JSON.stringify(hint.attributes))
      return [];
    const mismatch = {what: 'hints', expected: [hint], actual: [twin]};
    return [
      treeFailure('a hint has other attributes on the server than on the client', ['client', 'server'], mismatch),
    ];
  });
}

/** The whole page was there before the client began, so the client has no reason to ask for anything again. */
function repeatedTags(server: PageState, hydrated: PageState, client: PageState): Failure[] {
  const tagsOf = (state: PageState): DomElement[] => [
    ...state.hints,
    ...state.resources.filter(({tag}) => tag !== 'style'),
  ];
  const countIn = (state: PageState, key: string): number => tagsOf(state).filter(tag => keyOf(tag) === key).length;
  const repeated = tagsOf(hydrated).filter(tag => {
    const key = keyOf(tag);
    return countIn(hydrated, key) > Math.max(1, countIn(server, key), countIn(client, key));
  });
  return distinct(repeated).map(tag => {
    const kind = tag.attributes['rel'] ?? tag.tag;
    const mismatch = {what: 'resources', expected: [tag], actual: [tag, tag]};
    const failure = treeFailure(`hydration adds a ${kind} that the server had sent`, ['server', 'hydrated'], mismatch);
    // The client looks for `as="script"`, which neither side writes.
    return kind === 'modulepreload' && !('as' in tag.attributes) ? {...failure, conclusive: true} : failure;
  });
}

function imagesIn(nodes: DomNode[]): DomElement[] {
  return nodes.flatMap(node => (typeof node === 'string' ? [] : node.tag === 'img' ? [node] : imagesIn(node.children)));
}
