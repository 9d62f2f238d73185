import type {DomElement} from '../../../execution/in-page/snapshot.js';
import {bufferedPlan, isPrerender, type RenderPlan} from '../plan.js';
import type {PageRenders} from '../page-renders.js';
import {htmlOf, isComplete} from '../server/server.js';
import type {RecordedResponse} from '../server/types.js';
import {byteFailure} from './byte-diff.js';
import {gistOf} from './errors.js';
import {tagsIn, withoutStacks} from './markup.js';
import {distinct, includes, listMismatch, plainFailure, treeFailure} from './page-diff.js';
import type {Check, Failure} from './types.js';

const HINT = /<link(?=[^>]* rel="(?:preload|preconnect|dns-prefetch)")[^>]*>/g;
/** What React copies from a stylesheet to its preload, when the shell is still waiting and the header has room. */
const STYLESHEET_PARAMETERS = [
  'href',
  'crossorigin',
  'integrity',
  'nonce',
  'type',
  'fetchpriority',
  'referrerpolicy',
  'media',
];

/** With `onHeaders`, some hints leave the HTML for the `Link` header. Together the two say what the tags alone did. */
export const headers: Check = {
  name: 'headers',
  async run({renders, plan}) {
    if (renders.entry.maxHeadersLength === undefined || !renders.hoists) return [];
    const plans = [bufferedPlan(renders.entry.keys), ...(plan.renderer === 'string' ? [] : [plan])];
    const failures: Failure[] = [];
    for (const each of plans) failures.push(...(await failuresOf(renders, each)));
    return failures;
  },
};

async function failuresOf(renders: PageRenders, plan: RenderPlan): Promise<Failure[]> {
  const [plain, sent] = [await renders.recording(plan), await renders.recording({...plan, sendsHeaders: true})];
  if (!isComplete(plain)) return [];
  const error = [...sent.uncaught, ...sent.errors].find(({origin}) => origin !== 'planned');
  if (error && ![...plain.uncaught, ...plain.errors].some(({message}) => message === error.message))
    return [plainFailure(`React fails when it sends headers: ${gistOf(error)}`)];
  const fault = callFault(sent, plan, renders.entry.maxHeadersLength ?? Infinity);
  if (fault) return [plainFailure(fault, sent.headers.map(({link}) => `Link: ${link}`).join('\n') || fault)];
  // A full destination stops a render at other places when the bytes are fewer.
  if (plan.steps.some(({kind}) => kind === 'backpressure')) return [];
  const texts = [plain, sent].map(recording => withoutStacks(htmlOf(recording)).replace(HINT, '')) as [string, string];
  if (texts[0] !== texts[1])
    return [byteFailure('onHeaders changes more than the hints', {names: ['without', 'with'], texts})];
  return hintFailures(htmlOf(plain), sent, !plan.allReady);
}

function callFault({headers: calls}: RecordedResponse, {renderer}: RenderPlan, maxLength: number): string | undefined {
  if (calls.length === 0) return 'onHeaders is never called';
  if (calls.length > 1 && !isPrerender(renderer)) return 'onHeaders is called more than once';
  if (calls.some(({written}) => written > 0)) return 'onHeaders is called after the first byte';
  return calls.some(({link}) => link.length > maxLength)
    ? 'the Link header is longer than maxHeadersLength'
    : undefined;
}

function hintFailures(plainHtml: string, sent: RecordedResponse, mayWait: boolean): Failure[] {
  const expected = distinct(hintsIn(plainHtml));
  const actual = distinct([...hintsIn(htmlOf(sent)), ...sent.headers.flatMap(({link}) => entriesOf(link))]);
  const early = tagsIn(plainHtml, 'link').flatMap(({attributes}) => {
    const copied = Object.entries(attributes).filter(([name]) => STYLESHEET_PARAMETERS.includes(name));
    const isSheet = attributes['rel'] === 'stylesheet' || attributes['as'] === 'style';
    return isSheet ? [hintOf({...Object.fromEntries(copied), rel: 'preload', as: 'style'})] : [];
  });
  // By then React may also have rendered a stylesheet or an image in a fallback that it never sends.
  const isUnsent = ({attributes}: DomElement): boolean =>
    mayWait && ![...early, ...expected].some(hint => hint.attributes['href'] === attributes['href']);
  const mismatch = listMismatch('hints', [expected, actual], hint => includes(early, hint) || isUnsent(hint));
  if (!mismatch) return [];
  return [
    treeFailure(
      'the Link header does not say what the tags that it replaces do',
      ['tags', 'header and tags'],
      mismatch,
    ),
  ];
}

function hintsIn(html: string): DomElement[] {
  return tagsIn(html.match(HINT)?.join('') ?? '', 'link').map(({attributes}) => hintOf(attributes));
}

/** `<address>; name="value"; …`, joined by commas. React percent-encodes whatever would end a part. */
function entriesOf(link: string): DomElement[] {
  return Array.from(link.matchAll(/<([^>]*)>((?:; [^=]+=(?:"[^"]*"|[^;,]*))*)/g), ([, href = '', rest = '']) => {
    const pairs = Array.from(rest.matchAll(/; ([^=]+)="?([^";]*)"?/g), ([, name, value]) => [name, value]);
    return hintOf({href, ...Object.fromEntries(pairs)});
  });
}

/** One spelling for a tag and for an entry of the header. */
function hintOf(attributes: Record<string, string>): DomElement {
  const decoded = (value: string): string => value.replace(/%(?:3[BCE]|2[27C]|0[AD])/g, decodeURIComponent);
  const pairs = Object.entries(attributes).map(([name, value]) => [name, decoded(value)] as const);
  return {tag: 'link', attributes: Object.fromEntries(pairs.sort(([a], [b]) => (a < b ? -1 : 1))), children: []};
}
