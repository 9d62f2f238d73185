import * as t from '@babel/types';
import {reduction} from '../../../../shrink/draft.js';
import {propertyName} from '../../../../syntax/names.js';
import {componentOf, rendersOf} from '../fixture.js';

/** Lists the props in one order everywhere. */
export const propOrder = reduction('prop order', function* (draft) {
  const parameter = componentOf(draft.file)?.params[0];
  const lists = [...(t.isObjectPattern(parameter) ? [parameter] : []), ...rendersOf(draft.file)];
  yield lists.flatMap(({properties}) => {
    const named = (properties as t.Node[]).filter(part => propertyName(part) !== undefined);
    const sorted = named.toSorted((a, b) => ((propertyName(a) ?? '') < (propertyName(b) ?? '') ? -1 : 1));
    return named.map((part, index) => draft.replace(part, draft.text(sorted[index] as t.Node)));
  });
});
