import * as t from '@babel/types';
import type {Choices} from '../../../../generators/choices.js';
import {entryProperty} from '../../../case/parse.js';
import type {Draft} from '../../../shrink/draft.js';
import {insertAt} from '../../../shrink/edits.js';
import {closest, parentOf, startOf} from '../../../syntax/tree.js';
import type {Change} from '../../types.js';
import {entryList, rendersOf} from '../reducer/fixture.js';
import {MISSING, PropValues, type PropValue} from './prop-values.js';

const RENDERS = {least: 4, perProp: 5, most: 30};
/** The second render passes the same props again, and so does one in so many after it. */
const REPEAT_EVERY = 10;
/** How often a render goes back to a value that the prop has had, or leaves something out. */
const SHARES = {earlierValue: 0.45, nullish: 0.35};

/**
 * Writes new renders, each of which changes one prop, or one field of one prop. With `mayBreak`, one of the props is at
 * times null or holds a null, which the program may not be written for.
 */
export function moreRenders(draft: Draft, choices: Choices, mayBreak: boolean): Change | undefined {
  const [list, renders] = [entryList(draft.file, 'sequentialRenders'), rendersOf(draft.file)];
  const properties = renders.flatMap(render => render.properties);
  const isPlain = properties.every(part => t.isObjectProperty(part, {computed: false}));
  if (!list || renders.length === 0 || !isPlain || entryProperty(draft.file, 'events')) return undefined;

  const values = new PropValues(draft, choices);
  const given = renders.map(
    render =>
      new Map((render.properties as t.ObjectProperty[]).map(({key, value}) => [draft.text(key), values.read(value)])),
  );
  const keys = [...new Set(given.flatMap(props => [...props.keys()]))];
  const had = new Map(keys.map(key => [key, given.map(props => props.get(key) ?? MISSING)]));
  const fragile = mayBreak && keys.length > 0 ? choices.pick(keys) : undefined;
  const props = choices.pick(given);

  function next(key: string): PropValue {
    const [now, earlier] = [props.get(key) ?? MISSING, had.get(key) ?? []];
    if (key === fragile && choices.chance(SHARES.nullish)) return values.varied(choices.pick(earlier), true);
    const others = earlier.filter(({text}) => text !== now.text);
    const varied = others.length > 0 && choices.chance(SHARES.earlierValue) ? now : values.varied(now);
    return varied.text !== now.text || others.length === 0 ? varied : choices.pick(others);
  }

  const count = keys.length === 0 ? 2 : Math.min(RENDERS.most, RENDERS.least + RENDERS.perProp * keys.length);
  const lines = Array.from({length: count}, (_, index) => {
    if (index > 0 && keys.length > 0 && index % REPEAT_EVERY !== 1) {
      const key = choices.pick(fragile === undefined ? keys : [...keys, fragile]);
      props.set(key, next(key));
    }
    const present = [...props].filter(([, value]) => value !== MISSING);
    return `{${present.map(([key, {text}]) => `${key}: ${text}`).join(', ')}}`;
  });
  const statement = closest(list, node => t.isProgram(parentOf(node))) as t.Node;
  const params = entryList(draft.file, 'params');
  return [
    insertAt(startOf(statement), values.declarations.map(line => `${line}\n`).join('')),
    draft.replace(list, `[\n${lines.map(line => `    ${line},\n`).join('')}  ]`),
    ...(params ? [draft.replace(params, `[${lines[0]}]`)] : []),
  ];
}
