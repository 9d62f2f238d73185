import {variablesOf} from '../../../../syntax/lookup.js';
import {defineRenaming} from '../renaming.js';

/**
 * Compiled code uses the globals `Symbol` and `undefined`, even where the program has its own variable of that name.
 * The repair renames the variable.
 */
export const shadowedGlobal = defineRenaming('shadowed-global', 'Renamed', file =>
  variablesOf(file).filter(({identifier}) => identifier.name === 'Symbol' || identifier.name === 'undefined'),
);
