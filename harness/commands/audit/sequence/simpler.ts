import {partsOf} from '../../../targets/compiler/events/types.js';
import type {Fields, Sequence, Step, Value} from './types.js';

/** Sequences a little smaller than this one, boldest first. Their props still have the component's types. */
export function* simplerSequences(sequence: Sequence): Iterable<Sequence> {
  yield* fewerSteps(sequence);
  yield* fewerEvents(sequence);
  yield* fewerProps(sequence);
  yield* fewerChanges(sequence);
  for (const value of partsIn(sequence)) {
    for (const smaller of smallerValues(value)) yield replace(sequence, value, smaller);
  }
  yield* firstControls(sequence);
}

/** Runs of `list` to leave out: halves, then quarters, down to single items. */
function* cuts(length: number): Iterable<(index: number) => boolean> {
  for (let size = length; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let end = length; end > 0; end -= size) yield index => index < end - size || index >= end;
  }
}

function* fewerSteps(sequence: Sequence): Iterable<Sequence> {
  for (const keeps of cuts(sequence.length)) {
    const rest = sequence.filter((_, index) => keeps(index));
    if (rest.length > 0) yield rest;
  }
  for (const [index, step] of sequence.entries()) {
    const next = sequence[index + 1];
    if (next?.events.length) yield sequence.toSpliced(index, 2, {...step, events: [...step.events, ...next.events]});
  }
}

function* fewerEvents(sequence: Sequence): Iterable<Sequence> {
  for (const keeps of cuts(sequence.flatMap(step => step.events).length)) {
    let position = 0;
    yield sequence.map(step => ({...step, events: step.events.filter(() => keeps(position++))}));
  }
}

function* fewerProps(sequence: Sequence): Iterable<Sequence> {
  const optional = sequence.flatMap(step => step.props.entries.filter(entry => entry.optional));
  const names = [...new Set(optional.map(entry => entry.name))];
  for (const keeps of cuts(names.length)) {
    const gone = new Set(names.filter((_, index) => !keeps(index)));
    yield [...new Set(sequence.map(step => step.props))].reduce((rest, props) => {
      const entries = props.entries.filter(entry => !(entry.optional && gone.has(entry.name)));
      return replace(rest, props, {...props, entries});
    }, sequence);
  }
}

/** A prop keeps the value that it had in the render before. */
function* fewerChanges(sequence: Sequence): Iterable<Sequence> {
  for (const [index, step] of sequence.entries()) {
    for (const earlier of sequence[index - 1]?.props.entries ?? []) {
      const position = step.props.entries.findIndex(
        ({name, shape}) => name === earlier.name && shape === earlier.shape,
      );
      if (position < 0 || step.props.entries[position]?.value === earlier.value) continue;
      yield sequence.with(index, {
        ...step,
        props: {...step.props, entries: step.props.entries.with(position, earlier)},
      });
    }
  }
}

function* smallerValues(value: Value): Iterable<Value> {
  if (value.kind === 'list' && value.item) {
    for (const keeps of cuts(value.items.length))
      yield {...value, items: value.items.filter((_, index) => keeps(index))};
  }
  if (value.kind === 'fields') {
    const optional = value.entries.filter(entry => entry.optional);
    for (const keeps of cuts(optional.length)) {
      yield {...value, entries: value.entries.filter(entry => !entry.optional || keeps(optional.indexOf(entry)))};
    }
  }
}

function* firstControls(sequence: Sequence): Iterable<Sequence> {
  for (const [index, step] of sequence.entries()) {
    for (const [position, event] of step.events.entries()) {
      const {kind = 'click', control = 0} = partsOf(event) ?? {};
      for (let lower = 0; lower < Number(control); lower++) {
        yield sequence.with(index, {...step, events: step.events.with(position, {...event, [kind]: lower})});
      }
    }
  }
}

/** Every value below the props, outermost first, each once. */
function partsIn(sequence: Sequence): Set<Value> {
  const found = new Set(sequence.flatMap(step => childrenOf(step.props)));
  for (const value of found) for (const child of childrenOf(value)) found.add(child);
  return found;
}

function childrenOf(value: Value): Value[] {
  if (value.kind === 'leaf') return [];
  return value.kind === 'list' ? value.items : value.entries.map(entry => entry.value);
}

/** Replaces a value wherever it is used. What was one object stays one object. */
function replace(sequence: Sequence, from: Value, to: Value): Sequence {
  const copies = new Map<Value, Value>([[from, to]]);
  function copy(value: Value): Value {
    const result = copies.get(value) ?? rebuild(value);
    copies.set(value, result);
    return result;
  }
  function rebuild(value: Value): Value {
    if (value.kind === 'leaf' || childrenOf(value).every(child => copy(child) === child)) return value;
    if (value.kind === 'list') return {...value, items: value.items.map(copy)};
    return {...value, entries: value.entries.map(entry => ({...entry, value: copy(entry.value)}))};
  }
  return sequence.map((step): Step => ({...step, props: copy(step.props) as Fields}));
}
