// Walks the server tree with no renderer, so that whether a case keeps the rules never depends on the subject's Flight.
import {digestOf, isAccident, noteOf} from '../app/errors.js';
import {type Callable, dataFor, loadCase, ServerRegistry} from '../app/load.js';
import type {FlightApp} from '../app/types.js';
import {Album, functionNamed, GIVES_NO_PROMISE, isThenable, nameFunction, type Seen} from '../values/album.js';
import {hasNoPath, ONE_SHOT_KINDS, type Part, type Picture, type Shot, STREAM_KINDS} from '../values/types.js';
import {isPending, kindOfPart, needsAFile, partsOf} from '../values/walk.js';
import type {ServerLoop} from './loop.js';
import {whileTappingStreams} from './tapped-streams.js';
import type {Inspection} from './types.js';

interface ReactObject {
  $$typeof?: symbol;
  type: unknown;
  key: string | null;
  props: Record<string, unknown>;
  render: Callable;
  _init: Callable;
  _payload: unknown;
}

type Outcome = {value: unknown} | {reason: unknown};

const REFUSED = ['plain function', 'class instance', 'local symbol', 'used up'];
/** Past these, a component is taken to suspend for ever, and a tree to grow for ever. */
const MAX_ATTEMPTS = 200;
const MAX_ELEMENTS = 20_000;

function typeOf(value: unknown): string | undefined {
  return (value as ReactObject | null | undefined)?.$$typeof?.description?.replace(/^react\.(?:transitional\.)?/, '');
}

class Inspector extends Album {
  readonly found: Inspection = {
    digests: [],
    lacksKey: false,
    repeatsKey: false,
    bindsAFile: false,
    hasLooseElements: false,
  };
  /** The lists that JSX itself makes of an element's children. They need no keys. */
  readonly staticLists = new WeakSet<object>();
  private readonly elements: Seen = new Map();
  private readonly outcomes = new WeakMap<object, Outcome>();
  /** The promises that the running component has used, in this attempt and in earlier ones. */
  private used = {promises: [] as PromiseLike<unknown>[], count: 0};

  readonly use = (given: unknown): unknown => {
    if (!isThenable(given)) throw new TypeError('a server component can use only a promise');
    const promise = (this.used.promises[this.used.count++] ??= given);
    const outcome = this.outcomes.get(promise);
    if (outcome && 'value' in outcome) return outcome.value;
    throw outcome ? outcome.reason : promise;
  };

  protected override picture(value: unknown, seen: Seen): Part {
    const type = typeOf(value);
    if (type === undefined) {
      const part = super.picture(value, seen);
      if (typeof value === 'object' && value !== null && Symbol.iterator in value) this.checkKeys(value, part);
      return part;
    }
    if (this.elements.has(value)) return this.elements.get(value) as number;
    const [place, shot] = this.newShot(value, 'element');
    this.elements.set(value, place);
    const element = value as ReactObject;
    shot.text = type === 'element' ? (element.key ?? undefined) : 'lazy';
    if (this.elements.size > MAX_ELEMENTS) this.found.fault ??= 'its server tree never ends';
    else if (type === 'element' && isSentAsItIs(element.type)) this.addProps(shot, element, seen);
    else
      shot.parts.push([
        'result',
        super.picture(
          this.run(() => this.render(type === 'element' ? element.type : element, element)),
          seen,
        ),
      ]);
    return place;
  }

  protected override fail(shot: Shot, reason: unknown): void {
    super.fail(shot, reason);
    this.found.digests.push(digestOf(reason));
    if (noteOf(reason).message === GIVES_NO_PROMISE) this.found.fault ??= GIVES_NO_PROMISE;
  }

  private addProps(shot: Shot, {props}: ReactObject, seen: Seen): void {
    if (props['ref'] != null) this.found.fault ??= 'a server component gives a ref, which Flight refuses by design';
    for (const [name, value] of Object.entries(props)) shot.parts.push([name, this.picture(value, seen)]);
  }

  private checkKeys(list: object, part: Part): void {
    const items = typeof part === 'number' ? (this.shots[part] as Shot).parts : [];
    const shots = items.flatMap(([, item]) => (typeof item === 'number' ? (this.shots[item] as Shot) : []));
    const keys = shots.filter(({kind}) => kind === 'element').map(({text}) => text);
    const given = keys.filter(key => key !== undefined);
    this.found.repeatsKey ||= new Set(given).size < given.length;
    this.found.lacksKey ||= given.length < keys.length && !this.staticLists.has(list);
  }

  private render(type: unknown, element: ReactObject): unknown {
    const wrapper = type as ReactObject;
    if (isSentAsItIs(type)) return {...element, type};
    if (typeof type === 'function') return type(element.props);
    if (typeOf(type) === 'memo') return this.render(wrapper.type, element);
    if (typeOf(type) === 'forward_ref') return wrapper.render(element.props);
    if (typeOf(type) !== 'lazy') throw new TypeError('a server component renders something that is no component');
    const loaded = wrapper._init(wrapper._payload);
    return type === element ? loaded : this.render(loaded, element);
  }

  private async run(render: () => unknown): Promise<unknown> {
    const promises: PromiseLike<unknown>[] = [];
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      try {
        // Apart from the caller's stack, which a deep tree would overflow.
        await undefined;
        this.used = {promises, count: 0};
        return await render();
      } catch (thrown) {
        if (!isThenable(thrown)) {
          const error = noteOf(thrown);
          if (isAccident(error)) this.found.fault ??= `a server component throws: ${error.message}`;
          throw thrown;
        }
        await thrown.then(
          value => this.outcomes.set(thrown, {value}),
          reason => this.outcomes.set(thrown, {reason}),
        );
      }
    }
    return new Promise(() => {});
  }
}

function isSentAsItIs(type: unknown): boolean {
  if (typeof type === 'function') return functionNamed(type)?.kind === 'client function';
  return typeof type === 'string' || typeof type === 'symbol';
}

/** Inspects the tree of the first render, and that of the refresh. */
export async function inspect(loop: ServerLoop, app: FlightApp): Promise<Inspection> {
  loop.reset();
  const registry = new ServerRegistry(app.build);
  const inspector = new Inspector([]);
  // A stream that fails drops its unread items. Flight may have rendered them by then, so their errors are the case's own.
  const roots = await whileTappingStreams(
    item => inspector.take(item),
    async () => {
      const loaded = loadInspected(registry, app, inspector);
      const {createElement} = registry.require<{createElement: Callable}>('react');
      const taken = [0, 1].map(round =>
        inspector.take(createElement(loaded.fn, {data: dataFor(loaded, {round}).data})),
      );
      await loop.idle();
      return taken;
    },
  );
  const pictures = roots.map(root => ({root, shots: inspector.shots}));
  const {found} = inspector;
  // Those in a stream are never rendered.
  const isLoose = (owner: Shot, label: string): boolean =>
    hasNoPath(owner, label) && !STREAM_KINDS.includes(owner.kind);
  found.hasLooseElements = pictures.some(picture => partsOf(picture, isLoose).map(kindOfPart).includes('element'));
  found.bindsAFile = pictures.some(picture =>
    partsOf(picture, ({kind}) => kind === 'server function').some(needsAFile),
  );
  return {...found, fault: found.fault ?? pictures.map(faultOf).find(Boolean) ?? reusedFault(pictures)};
}

function loadInspected(registry: ServerRegistry, app: FlightApp, inspector: Inspector): ReturnType<typeof loadCase> {
  const runtime = registry.require<{jsxs: Callable}>('react/jsx-runtime');
  const jsxs: Callable = (type, props, ...rest) => {
    inspector.staticLists.add((props as {children: object}).children);
    return runtime.jsxs(type, props, ...rest);
  };
  const hooks = {
    use: inspector.use,
    useId: () => '_S_0_',
    useMemo: (make: Callable) => make(),
    useCallback: (fn: Callable) => fn,
  };
  const mark = (side: string, name: string, fn: Callable): Callable => {
    if (side === 'server') return serverFunction(name, fn, []);
    const stub = (): never => {
      throw new TypeError(`${name} has 'use client', so the server cannot call it`);
    };
    nameFunction(stub, 'client function', name);
    return stub;
  };
  const serverFunction = (name: string, fn: Callable, bound: unknown[]): Callable => {
    const action: Callable = (...args) => fn(...bound, ...args);
    nameFunction(action, 'server function', name, bound);
    return Object.assign(action, {
      bind: (_: unknown, ...more: unknown[]) => serverFunction(name, fn, [...bound, ...more]),
    });
  };
  return loadCase(registry, app, mark, {
    react: {...registry.reactForCase(), ...hooks, useDebugValue() {}},
    'react/jsx-runtime': {...runtime, jsxs},
  });
}

function faultOf(picture: Picture): string | undefined {
  const parts = partsOf(picture);
  const refused = parts.map(kindOfPart).find(kind => REFUSED.includes(kind));
  if (refused) return `the server sends a ${refused}, which Flight refuses by design`;
  if (parts.some(isPending)) return 'the server sends a promise or a stream that never ends';
  const inFallbacks = partsOf(picture, ({kind}, label) => kind === 'element' && label === 'fallback');
  const failures = new Set(
    inFallbacks.flatMap(part => (typeof part !== 'string' && part.kind === 'element' ? part.parts : [])),
  );
  const throws = [...failures].some(
    ([label, part]) => label === 'result' && picture.shots[part as number]?.text === 'failed',
  );
  // Whether a fallback is rendered at all depends on when the data comes.
  if (throws) return 'a fallback throws';
  const copied = partsOf(picture, (owner, label) => hasNoPath(owner, label) || owner.kind === 'promise');
  const uses = parts.flatMap(part =>
    typeof part === 'string' ? [] : part.parts.map(([, inner]) => [part.identity, inner]),
  );
  const isUsedTwice = (shot: Shot): boolean =>
    new Set(uses.filter(([, inner]) => picture.shots[inner as number] === shot).map(([owner]) => owner)).size > 1;
  const twice = copied.some(
    part => typeof part !== 'string' && ONE_SHOT_KINDS.includes(part.kind) && isUsedTwice(part),
  );
  return twice ? 'a stream or an iterator is used twice, where Flight may copy it' : undefined;
}

function reusedFault(pictures: Picture[]): string | undefined {
  const [first = [], second = []] = pictures.map(picture => partsOf(picture));
  const isReused = first.some(part => ONE_SHOT_KINDS.includes(kindOfPart(part)) && second.includes(part));
  return isReused ? 'a stream or an iterator outlives one render' : undefined;
}
