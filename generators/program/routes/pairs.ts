import {capture, control, flow, GUARDS, guarded, mutation, order, type Wanted} from './kinds.js';
import {mustStayAtTop, type Route} from './route.js';
import type {Changeable, Step} from './step.js';
import {BLOCKS} from './steps/blocks.js';
import {CHANGES, ORDERS, TARGETS} from './steps/changes.js';
import {CONTAINERS} from './steps/containers.js';
import {FRAMES} from './steps/frames.js';
import {POSITIONS} from './steps/positions.js';
import {PRIMITIVES} from './steps/primitives.js';
import {CONDITIONS, CONSTANTS, RISKY_READS, SOURCES} from './steps/sources.js';
import {USES} from './steps/uses.js';
import {suitsOpenRoute} from './walks.js';

/** A table of pairs: each step of `rows` with each step of `columns` that it can go with. */
interface Grid {
  /** How many routes of each round are its own. */
  turns: number;
  rows: readonly Step[];
  columns: readonly Step[];
  fits?(row: Step, column: Step): boolean;
  write(route: Route, wanted: Wanted): void;
  wanted(row: Step, column: Step): Wanted;
}

export interface Pair {
  /** Its place among all pairs. */
  number: number;
  steps: [Step, Step];
  write(route: Route, wanted: Wanted): void;
  wanted: Wanted;
}

function canFollow(first: Step, second: Step): boolean {
  if (first.gives === 'iterator' && (second.freezes || mustStayAtTop(second))) return false;
  return !(first.exits && second.hook);
}

const OPEN_POSITIONS = POSITIONS.filter(suitsOpenRoute);
const OPEN_CONTAINERS = CONTAINERS.filter(suitsOpenRoute);
const OBJECT_CHANGES = CHANGES.filter(({target}) => target !== 'variable');
/** A block is the place of a statement here, and the others that of an operand. */
const PLACES = [...OPEN_POSITIONS.filter(({name}) => name.startsWith('position.')), ...BLOCKS];

/** Each way to come by a value of these kinds, with each way to change it. */
function directChanges(kinds: Changeable[]): Grid {
  return {
    turns: 1,
    rows: TARGETS.filter(({target}) => kinds.includes(target as Changeable)),
    columns: CHANGES,
    fits: (start, change) => start.target === change.target,
    write: mutation,
    wanted: (start, change) => ({start, change}),
  };
}

const GRIDS: Grid[] = [
  {turns: 2, rows: SOURCES, columns: POSITIONS, write: flow, wanted: (start, link) => ({start, links: [link]})},
  {
    turns: 4,
    rows: [...CONTAINERS, ...PRIMITIVES],
    columns: POSITIONS,
    fits: canFollow,
    write: flow,
    wanted: (...links) => ({links}),
  },
  {
    turns: 2,
    rows: POSITIONS,
    columns: USES,
    fits: canFollow,
    write: flow,
    wanted: (link, use) => ({links: [link], use}),
  },
  {
    turns: 1,
    rows: USES,
    columns: FRAMES.filter(({plain}) => !plain),
    fits: (use, frame) => !use.inHook || frame.inHook === true,
    write: flow,
    wanted: (use, frame) => ({use, frame}),
  },
  {
    turns: 1,
    rows: CONDITIONS,
    columns: GUARDS,
    write: control,
    wanted: (condition, link) => ({condition, links: [link]}),
  },
  {
    turns: 2,
    rows: CONSTANTS,
    columns: PRIMITIVES.filter(({numeric}) => numeric),
    write: control,
    wanted: (start, link) => ({start, links: [link]}),
  },
  {turns: 2, rows: RISKY_READS, columns: GUARDS, write: guarded, wanted: (start, link) => ({start, links: [link]})},
  // Lists and records have so many spellings that they would leave the other kinds hardly a turn.
  directChanges(['list', 'record', 'variable']),
  directChanges(['nest', 'bag', 'table', 'counter', 'cursor']),
  {
    turns: 3,
    rows: [...OPEN_POSITIONS, ...OPEN_CONTAINERS],
    columns: OBJECT_CHANGES,
    write: mutation,
    wanted: (link, change) => ({links: [link], change}),
  },
  {
    turns: 2,
    rows: CHANGES.filter(({target}) => target !== 'cursor' && target !== 'variable'),
    columns: PLACES,
    write: mutation,
    wanted: (change, place) => ({change, place}),
  },
  {
    turns: 2,
    rows: CHANGES.filter(({target}) => target === 'variable'),
    columns: PLACES,
    write: mutation,
    wanted: (change, place) => ({change, place}),
  },
  {
    turns: 1,
    rows: OPEN_CONTAINERS,
    columns: OBJECT_CHANGES.filter(({target}) => target !== 'cursor'),
    write: capture,
    wanted: (link, change) => ({links: [link], change}),
  },
  {turns: 2, rows: ORDERS, columns: CHANGES, write: order, wanted: (holder, change) => ({order: holder, change})},
];

/** The grids in the order in which they take turns, each spread over the round. */
const ROUND = GRIDS.flatMap(grid => Array.from({length: grid.turns}, (_, turn) => ({grid, turn}))).sort(
  (a, b) => (a.turn + 0.5) / a.grid.turns - (b.turn + 0.5) / b.grid.turns,
);

interface Cells {
  /** The number of its first pair. */
  first: number;
  /** Its pairs, each as `row * columns + column`. */
  cells: number[];
  stride: number;
}

let counted: Map<Grid, Cells> | undefined;

function cellsByGrid(): Map<Grid, Cells> {
  if (counted) return counted;
  let first = 0;
  counted = new Map();
  for (const grid of GRIDS) {
    const {rows, columns, fits = () => true} = grid;
    const cells = rows.flatMap((row, at) =>
      columns.flatMap((column, by) => (fits(row, column) ? at * columns.length + by : [])),
    );
    counted.set(grid, {first, cells, stride: strideFor(cells.length)});
    first += cells.length;
  }
  return counted;
}

/** A stride that visits every cell once before any twice. Near the golden section, it spreads any few visits evenly. */
function strideFor(count: number): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let stride = Math.round(count * 0.618);
  while (divisor(stride, count) !== 1) stride++;
  return stride;
}

export function countPairs(): number {
  return [...cellsByGrid().values()].reduce((total, {cells}) => total + cells.length, 0);
}

/** The pair whose turn it is. Consecutive turns go through each grid without a repeat, until it is used up. */
export function pairAt(turn: number): Pair {
  const {grid, turn: withinRound} = ROUND[turn % ROUND.length] as (typeof ROUND)[number];
  const {first, cells, stride} = cellsByGrid().get(grid) as Cells;
  const visit = (Math.floor(turn / ROUND.length) * grid.turns + withinRound) % cells.length;
  const cell = cells[(visit * stride) % cells.length] as number;
  const {rows, columns, write} = grid;
  const steps = [rows[Math.floor(cell / columns.length)], columns[cell % columns.length]] as [Step, Step];
  return {number: first + visit, steps, write, wanted: grid.wanted(...steps)};
}
