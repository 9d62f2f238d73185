import semver from 'semver';
import {hashOf} from '../../case/hash.js';
import type {Renderer, Schedule, Step} from '../../case/schedule.js';
import type {Entry} from './app/types.js';

/** Up to so many resources, every order is tried. Past it, a sample of orders. */
const MAX_KEYS_FOR_EVERY_ORDER = 5;
const SAMPLED_ORDERS = 24;
/** Past so many orders, each gets one hydration timing in turn, and not all four. */
const MAX_ORDERS_FOR_EVERY_TIMING = 24;

const PIPE: Step = {kind: 'pipe'};
const RESUME: Step = {kind: 'resume'};
const HYDRATE: Step = {kind: 'hydrate', transition: false, data: 'ready'};
const HYDRATE_IN_TRANSITION: Step = {kind: 'hydrate', transition: true, data: 'microtask'};

/** The schedules for a case that has none, plainest first. */
export function defaultSchedules(keys: readonly string[]): Schedule[] {
  const orders = keys.length <= MAX_KEYS_FOR_EVERY_ORDER ? everyOrder(keys) : sampledOrders(keys);
  const everyTiming = orders.length <= MAX_ORDERS_FOR_EVERY_TIMING && keys.length <= MAX_KEYS_FOR_EVERY_ORDER;
  const ordered = orders.flatMap((order, index) =>
    timingsOf(order.map(key => settle([key]))).filter(
      (_, timing, all) => everyTiming || index === 0 || timing === index % all.length,
    ),
  );
  return [...ordered, ...variations(keys)];
}

/**
 * More schedules for such a case, on a release of React that can resume. A prerender is stopped before each
 * resource in turn. With timers held, what the prelude outlined is still unrevealed when the resumed stream arrives.
 */
export function addedSchedules({keys, answersPost}: Pick<Entry, 'keys' | 'answersPost'>, release: string): Schedule[] {
  if (semver.lt(release, '19.2.0-0')) return [];
  const render = (renderer: Renderer): Step => ({kind: 'render', renderer});
  // A prerender takes no `formState`.
  if (answersPost) return [[render('edge')]];
  const orders = [keys, keys.toReversed()]
    .slice(0, keys.length > 1 ? 2 : 1)
    .map(order => order.map(key => settle([key])));
  const resumed = orders.flatMap(order =>
    order.slice(0, MAX_KEYS_FOR_EVERY_ORDER).flatMap((_, stop): Schedule[] => {
      const start = [render('prerender'), ...order.slice(0, stop), RESUME];
      return [
        [...start, {kind: 'hold timers'}, PIPE, ...order.slice(stop)],
        [...start, PIPE, HYDRATE, ...order.slice(stop)],
      ];
    }),
  );
  return [[render('prerender')], [render('edge')], ...resumed];
}

/** Hydration when all is ready, before any late content, in mid-stream, and in a transition that waits for its data. */
function timingsOf(settling: Step[]): Schedule[] {
  const half = Math.ceil(settling.length / 2);
  return [
    [PIPE, ...settling],
    [PIPE, HYDRATE, ...settling],
    [PIPE, ...settling.slice(0, half), HYDRATE, ...settling.slice(half)],
    [PIPE, ...settling, HYDRATE_IN_TRANSITION],
  ];
}

function variations(keys: readonly string[]): Schedule[] {
  const readable: Step = {kind: 'render', renderer: 'readable'};
  const backpressure: Step = {kind: 'backpressure', bytes: 1};
  if (keys.length === 0) return [[readable], [backpressure]];
  const oneByOne = keys.map(key => settle([key]));
  return [
    [PIPE, settle(keys)],
    [PIPE, settle(keys.toReversed())],
    [PIPE, settle(keys, 'microtasks')],
    [...oneByOne, PIPE],
    [backpressure, PIPE, {kind: 'drain'}, settle(keys)],
    [backpressure, PIPE, ...oneByOne],
    [{kind: 'hold timers'}, PIPE, ...oneByOne],
    [{kind: 'hold timers'}, {kind: 'hold styles'}, PIPE, ...oneByOne, HYDRATE],
    [readable, PIPE, ...oneByOne],
    [readable, PIPE, settle(keys.toReversed())],
  ];
}

function settle(keys: readonly string[], gap: 'none' | 'microtasks' = 'none'): Step {
  return {kind: 'settle', keys: [...keys], gap};
}

function everyOrder(keys: readonly string[]): string[][] {
  if (keys.length === 0) return [[]];
  return keys.flatMap(first => everyOrder(keys.filter(key => key !== first)).map(rest => [first, ...rest]));
}

/** Shuffled by a hash of each key's place, so that the sample is the same whatever the keys are called. */
function sampledOrders(keys: readonly string[]): string[][] {
  const shuffled = Array.from({length: SAMPLED_ORDERS - 2}, (_, seed) =>
    keys
      .map((key, index) => ({key, rank: hashOf(`${seed} ${index}`)}))
      .sort((a, b) => (a.rank < b.rank ? -1 : 1))
      .map(({key}) => key),
  );
  return [[...keys], keys.toReversed(), ...shuffled];
}
