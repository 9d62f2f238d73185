import {variablesOf} from '../../../../syntax/lookup.js';
import {defineRenaming} from '../renaming.js';

/**
 * The ports fold `1 / 0` and `0 / 0` to the names `Infinity` and `NaN`, even where the program has its own variable of
 * that name. The repair renames the variable.
 */
export const shadowedNumber = defineRenaming('shadowed-number', 'Renamed', file =>
  variablesOf(file).filter(({identifier}) => identifier.name === 'Infinity' || identifier.name === 'NaN'),
);
