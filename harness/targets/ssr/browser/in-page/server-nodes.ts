import type {Loss, ServerNodesReport} from '../types.js';
import type {Commit, Place} from './commit.js';
import {hasCaught, TAG} from './fibers.js';
import {isMadeByScript, noteLeftovers} from './origins.js';
import {BOUNDARY, nodesOfBoundary, shownElements} from './walk.js';

/** React 19.1 writes a set of bits, in which 4 stands for the head. */
const HEAD_MARKER = /^(?:head|[4-7])$/;

/** What a commit was made for, as far as we know. */
export interface Occasion {
  /** It is the first to show an `update` step. */
  update?: 'urgent' | 'transition';
  /** The shell had suspended before it could hydrate. */
  shellWaited: boolean;
}

export function emptyReport(): ServerNodesReport {
  return {losses: [], unfinished: 0, outrun: 0, dropped: 0, hasCaught: false};
}

/** When a boundary around the document renders the `<head>`, React notes that in a comment in the body. If that boundary failed (`$!`), the head is its fallback's, and the client may replace it. */
function isInFallbackHead(element: Element): boolean {
  if (!document.head?.contains(element)) return false;
  const comments = [...(document.body?.childNodes ?? [])].flatMap(node => (node instanceof Comment ? [node.data] : []));
  const marker = comments.findIndex(text => HEAD_MARKER.test(text));
  return comments.slice(0, Math.max(0, marker)).includes(BOUNDARY.failed);
}

/**
 * Follows the server's HTML through hydration. React must adopt it, region by region. It may throw a region away only
 * when the server never finished it, when an error boundary took over, or when an update could not wait for it.
 */
export class ServerNodes {
  readonly report = emptyReport();
  private unadopted = shownElements().flatMap(({element, inFallback}) =>
    inFallback || isMadeByScript(element) || isInFallbackHead(element) ? [] : [element],
  );
  /** The template that follows each boundary's comment, where the server notes why it gave up. */
  private readonly templates = new WeakMap<Comment, Node | null>();
  /** By path: boundaries whose client render has suspended. An error boundary may yet show that an error was the reason. */
  private readonly mayHaveThrown = new Map<string, Loss>();
  private readonly writtenHtml = new Map<Node, string>();

  onCommit(commit: Commit, previous: Commit | undefined, occasion: Occasion): void {
    const droppedBefore = this.report.dropped;
    const root = commit.places.get('') as Place;
    if (!previous) this.judgeRoot(commit, root, occasion);
    for (const old of previous?.places.values() ?? []) {
      if (old.dehydrated) this.judgeBoundary(commit, old, old.dehydrated, occasion);
    }
    for (const place of commit.places.values()) {
      if (place.dehydrated) this.templates.set(place.dehydrated, place.dehydrated.nextSibling);
      if (place.props['dangerouslySetInnerHTML']) this.followInnerHtml(place, previous?.places.get(place.path));
    }
    this.writtenHtml.clear();
    this.report.hasCaught ||= hasCaughtAny(commit);
    this.forgiveCaught(commit);
    this.unadopted = this.unadopted.filter(element => !isAdopted(element, commit));
    const gone = this.unadopted.filter(element => !element.isConnected);
    // What hydration has passed over, such as the hidden fields of an action, goes whenever the element around it does.
    const waiting = [...commit.places.values()].flatMap(({dehydrated}) =>
      dehydrated ? nodesOfBoundary(dehydrated) : [],
    );
    this.unadopted = this.unadopted.filter(element => waiting.some(node => node.contains(element)));
    if (gone.length > 0 && this.report.dropped === droppedBefore) this.lose('hydration', gone);
  }

  private judgeRoot(commit: Commit, root: Place, {update, shellWaited}: Occasion): void {
    const made = madeIn(commit, root);
    const isOutrun = update !== undefined && shellWaited;
    if (isOutrun) this.report.outrun++;
    if (isOutrun || hasCaughtIn(commit, root)) {
      this.report.dropped++;
      noteLeftovers(document, element => isAdopted(element, commit));
    } else if (made.length > 0) this.lose('hydration', made);
  }

  private judgeBoundary(commit: Commit, old: Place, comment: Comment, {update}: Occasion): void {
    const place = commit.places.get(old.path);
    if (place?.dehydrated === comment) return;
    if (comment.isConnected && place?.stays) {
      const made = madeIn(commit, place);
      if (made.length > 0) this.lose('hydration', made);
      return;
    }
    this.report.dropped++;
    const isCutOff = comment.data === BOUNDARY.pending && document.readyState !== 'loading';
    const isUnfinished = comment.data === BOUNDARY.failed || isCutOff;
    const isForBrowser = (this.templates.get(comment) as HTMLElement | null)?.dataset?.['dgst'] === '';
    if (isUnfinished && !isForBrowser) this.report.unfinished++;
    // An update or an error boundary has taken the boundary itself away.
    if (!place?.stays) return;
    const made = madeIn(commit, place);
    const isUpdated = place.hasNewProps || place.hasNewContext;
    if (isUnfinished) {
      if (isForBrowser && showsFallback(place) && !isUpdated && made.length > 0) this.lose('fallback', made);
      return;
    }
    if (hasCaughtIn(commit, place)) return;
    const hasArrived = comment.data !== BOUNDARY.pending && comment.data !== BOUNDARY.queued;
    // After an error, React renders the whole root again at once.
    const couldWait = hasArrived && !old.hidden && !place.hidden && !hasCaughtAny(commit);
    if (!isUpdated || (couldWait && !place.hasSuspended)) {
      const loss = this.lose('hydration', made);
      if (showsFallback(place)) this.mayHaveThrown.set(place.path, loss);
      return;
    }
    this.report.outrun++;
    if (couldWait && update === 'transition' && !place.hasNewContext) this.lose('transition', made);
  }

  /** React must leave the elements in inner HTML alone while its string stays the same. */
  private followInnerHtml({node, props, stays}: Place, old: Place | undefined): void {
    if (!(node instanceof Element)) return;
    const htmlOf = (given: Place['props']): unknown => Object(given['dangerouslySetInnerHTML']).__html;
    if (stays && old && htmlOf(old.props) === htmlOf(props) && this.writtenHtml.get(node) === htmlOf(props))
      this.lose('inner HTML', [node]);
    if (isMadeByScript(node) || Object.hasOwn(node, 'innerHTML')) return;
    const {writtenHtml} = this;
    Object.defineProperty(node, 'innerHTML', {
      configurable: true,
      get: () => Reflect.get(Element.prototype, 'innerHTML', node),
      set(html: string) {
        if (node.firstElementChild) writtenHtml.set(node, html);
        Reflect.set(Element.prototype, 'innerHTML', html, node);
      },
    });
  }

  private forgiveCaught(commit: Commit): void {
    for (const [path, loss] of this.mayHaveThrown) {
      const isOnItsLine = (other: string): boolean => other.startsWith(path) || path.startsWith(other);
      if ([...commit.places.values()].some(place => hasCaught(place.fiber) && isOnItsLine(place.path)))
        this.report.losses = this.report.losses.filter(other => other !== loss);
    }
  }

  private lose(to: Loss['to'], elements: Element[]): Loss {
    const loss = {to, tags: elements.map(element => element.localName)};
    this.report.losses.push(loss);
    return loss;
  }
}

function showsFallback({fiber}: Place): boolean {
  return fiber.memoizedState !== null;
}

/** Whether React cannot hydrate the region that holds `element` now, because it or its data has yet to come. */
export function isInBlockedBoundary(element: Element, commit: Commit): boolean {
  for (const place of commit.places.values()) {
    const {dehydrated} = place;
    if (!dehydrated || !nodesOfBoundary(dehydrated).some(node => node.contains(element))) continue;
    return place.hasSuspended || place.hidden;
  }
  return false;
}

/** What is inside inner HTML is never adopted by itself, and counts with the element that holds it. */
function isAdopted(element: Element, commit: Commit): boolean {
  for (let node: Element | null = element; node; node = node.parentElement) {
    const place = commit.byNode.get(node);
    if (place) return node === element || Boolean(place.props['dangerouslySetInnerHTML']);
  }
  return false;
}

function hasCaughtAny(commit: Commit): boolean {
  return [...commit.places.values()].some(({fiber}) => hasCaught(fiber));
}

function hasCaughtIn(commit: Commit, region: Place): boolean {
  return [...commit.places.values()].some(({region: own, fiber}) => own === region && hasCaught(fiber));
}

/** The elements of a region that the client made. What is in a portal, the server never had. */
function madeIn(commit: Commit, region: Place): Element[] {
  const isInPortal = (place: Place | undefined): boolean =>
    place !== undefined && (place.fiber.tag === TAG.portal || isInPortal(place.parent));
  return [...commit.byNode.values()].flatMap(place => {
    const isMade = place.region === region && place.fiber.tag === TAG.element && isMadeByScript(place.node as Node);
    return isMade && !isInPortal(place) ? [place.node as Element] : [];
  });
}
