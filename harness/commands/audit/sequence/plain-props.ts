import {arbitraryFrom, sampleAt} from '../../../../generators/choices.js';
import {fieldsOf, membersOf, type Shape} from '../shape.js';
import {printInline} from './print-value.js';
import {declared} from './references.js';
import {ValueMaker} from './values.js';

/** One value for each required prop of a component that only surrounds another. Each keeps its identity. */
export function plainProps(props: Shape): Record<string, string> {
  const fields = fieldsOf(membersOf(props)[0] ?? props).filter(({name}) => name !== 'children');
  const {entries} = sampleAt(
    arbitraryFrom(choices => new ValueMaker(choices, 0).fields(fields)),
    0,
    0,
  );
  return Object.fromEntries(
    entries.map(({name, value}) => {
      const code = printInline(value);
      return [name, /^[[{(]/.test(code) ? declared(`${name.replace(/\W/g, '')}Value`, code) : code];
    }),
  );
}
