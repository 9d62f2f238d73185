import {arbitraryFrom, type Choices, sampleAt} from '../../../../generators/choices.js';
import type {UserEvent} from '../../../targets/compiler/events/types.js';
import type {PropSource} from '../given-props.js';
import {constant, type Field, fieldsOf, membersOf, type Shape} from '../shape.js';
import {Editor} from './edit.js';
import type {Fields, Sequence} from './types.js';
import {ValueMaker} from './values.js';
import {KEYS, TYPED_TEXT} from './words.js';

interface Fullness {
  optional: number;
  nearlyNeeded: number;
  hasLongLists?: boolean;
}

const RENDERS = 6;
const MAX_EVENTS_PER_RENDER = 6;
const MAX_CONTROL = 11;
/** The chance of each optional prop, and of those that are nearly needed, for each sequence in turn. */
const FULLNESS: Fullness[] = [
  {optional: 0, nearlyNeeded: 1},
  {optional: 0.5, nearlyNeeded: 0.8, hasLongLists: true},
  {optional: 0.2, nearlyNeeded: 0.8},
  {optional: 0, nearlyNeeded: 0},
  {optional: 0.8, nearlyNeeded: 0.8},
  {optional: 0.35, nearlyNeeded: 1, hasLongLists: true},
];
/** Optional by their types, yet little happens without them. */
const NEARLY_NEEDED = /^(?:children|on[A-Z].*)$/;
const SHOWS = /^(?:is)?(?:open|visible|shown?|expanded)$/i;

const EVENTS: {weight: number; make(control: number, choices: Choices): UserEvent}[] = [
  {weight: 8, make: click => ({click})},
  {weight: 4, make: (type, choices) => ({type, text: choices.pick(TYPED_TEXT)})},
  {weight: 2, make: toggle => ({toggle})},
  {weight: 2, make: (select, choices) => ({select, option: choices.integer(0, 5)})},
  {weight: 2, make: submit => ({submit})},
  {weight: 1, make: fill => ({fill})},
  {weight: 1, make: hover => ({hover})},
  {weight: 2, make: (press, choices) => ({press, key: choices.pick(KEYS)})},
];

/** Sequence number `index` for some props. */
export function sequenceAt({shape, whole, startsEmpty}: PropSource, seed: number, index: number): Sequence {
  const fullness = FULLNESS[index % FULLNESS.length] as Fullness;
  return sampleAt(
    arbitraryFrom(choices =>
      propSequence(choices, shape, fullness, whole).map((props, step) => ({
        props: startsEmpty && step === 0 ? {kind: 'fields' as const, entries: []} : props,
        events: step === stepWithForm(index) ? formEvents(choices) : events(choices),
      })),
    ),
    seed,
    index,
  );
}

function propSequence(
  choices: Choices,
  props: Shape,
  fullness: Fullness,
  whole?: (choices: Choices) => Fields,
): Fields[] {
  const maker = new ValueMaker(choices, fullness.optional, fullness.hasLongLists);
  const editor = new Editor(choices, maker);
  const start = (): {props: Fields; fields: Field[]} => {
    const all = fieldsOf(choices.pick(membersOf(props)));
    const given = whole?.(choices).entries ?? [];
    const fields = all.filter(field => !given.some(entry => entry.name === field.name));
    return {
      props: {kind: 'fields', entries: [...given, ...firstProps(choices, maker, fields, fullness).entries]},
      fields,
    };
  };
  const steps = [start()];
  while (steps.length < RENDERS) {
    const last = steps.at(-1) ?? start();
    const roll = choices.integer(1, 10);
    if (roll <= 2) steps.push(last);
    else if (roll === 3) steps.push(choices.pick(steps));
    else if (roll === 4 || (whole && roll <= 7)) steps.push(start());
    else steps.push({...last, props: editor.props(last.props, last.fields)});
  }
  return steps.map(step => step.props);
}

function firstProps(choices: Choices, maker: ValueMaker, fields: Field[], fullness: Fullness): Fields {
  const wanted = fields.filter(
    ({name, shape, guessed}) =>
      shape.kind === 'given' ||
      // With no types, we cannot tell a prop that is needed from one that hides everything.
      (guessed && fullness.optional === 0 && fullness.nearlyNeeded === 1) ||
      ((NEARLY_NEEDED.test(name) || SHOWS.test(name)) && choices.chance(fullness.nearlyNeeded)),
  );
  const rest = maker.fields(fields.filter(field => !wanted.includes(field)));
  const entries = wanted.map(field => {
    const canShow =
      SHOWS.test(field.name) &&
      membersOf(field.shape).some(shape => shape.kind === 'constant' && shape.code === 'true');
    return {...maker.entry(field), ...(canShow && {value: maker.make(constant('true'), field.name)})};
  });
  return {kind: 'fields', entries: [...rest.entries, ...entries]};
}

function events(choices: Choices): UserEvent[] {
  return choices.some(1, MAX_EVENTS_PER_RENDER, () =>
    choices.weighted(EVENTS, event => event.weight).make(choices.integer(0, MAX_CONTROL), choices),
  );
}

/** Every other sequence goes through a form: at once, or after clicks that may have opened one. */
function stepWithForm(sequence: number): number | undefined {
  return [0, undefined, 2, undefined][sequence % 4];
}

/** A form is sent with errors, then filled validly and sent, and then used again, which is where a reset shows. */
function formEvents(choices: Choices): UserEvent[] {
  const form = choices.integer(0, 1);
  const type = {type: choices.integer(0, MAX_CONTROL), text: choices.pick(TYPED_TEXT)};
  return [{submit: form}, {fill: form}, {submit: form}, type, {fill: form}, {submit: form}];
}
