import {type FlightStep, FLAVOURS} from './plan.js';
import type {KnownNames} from './schedule.js';

/** What a case is tried under: its own schedule in every flavour that it leaves open, or else a few that differ widely. */
export function schedulesFor(own: FlightStep[] | undefined, {keys, modules}: KnownNames): FlightStep[][] {
  if (own?.some(({kind}) => kind === 'render')) return [own];
  const backwards: FlightStep[] = [
    ...keys.toReversed().map((key): FlightStep => ({kind: 'settle', keys: [key], gap: 'none'})),
    ...modules.toReversed().map((name): FlightStep => ({kind: 'load', names: [name]})),
  ];
  const ready: FlightStep[] = keys.length > 0 ? [{kind: 'ready', keys: [...keys]}] : [];
  const defaults: FlightStep[][] = [
    [],
    [...ready, {kind: 'wait'}],
    [
      {kind: 'hold modules'},
      {kind: 'chunks', bytes: 7},
      {kind: 'backpressure', bytes: 64},
      {kind: 'read'},
      ...backwards,
    ],
  ];
  const schedules = FLAVOURS.flatMap(flavour =>
    (own ? [own] : defaults).map((steps): FlightStep[] => [{kind: 'render', flavour}, ...steps]),
  );
  return own
    ? schedules
    : [
        ...schedules,
        [
          {kind: 'render', flavour: 'node'},
          {kind: 'html', step: {kind: 'pipe'}},
        ],
      ];
}
