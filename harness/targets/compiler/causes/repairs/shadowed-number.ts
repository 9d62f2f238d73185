import {variablesOf} from '../../../../syntax/lookup.js';
import {defineRenaming} from '../renaming.js';

/** A folded `1 / 0` or `0 / 0` is printed as a name, which the program may have bound. */
export const shadowedNumber = defineRenaming('shadowed-number', 'Renamed', file =>
  variablesOf(file).filter(({identifier}) => identifier.name === 'Infinity' || identifier.name === 'NaN'),
);
