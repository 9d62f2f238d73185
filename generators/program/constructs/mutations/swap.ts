import {statement} from '../../builder/construct.js';
import type {Place} from '../../builder/places.js';
import {reassignable} from '../../builder/regions.js';
import {fits} from '../../builder/relations.js';

export const swap = statement({
  name: 'swap',
  weight: 5,
  acts: true,
  build(scope) {
    const first = reassignable(scope, ({variable}) => variable.uncaptured === true);
    const isTwin = ({code, type, variable}: Place): boolean =>
      !!first && code !== first.code && !!variable.uncaptured && fits(type, first.type) && fits(first.type, type);
    const second = reassignable(scope, isTwin);
    return first && second && `[${first.code}, ${second.code}] = [${second.code}, ${first.code}];`;
  },
});
