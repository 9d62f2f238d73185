import {variablesOf} from '../../../../syntax/lookup.js';
import {defineRenaming} from '../renaming.js';

/** The output uses the globals `Symbol` and `undefined`, whatever the program means by those names. */
export const shadowedGlobal = defineRenaming('shadowed-global', 'Renamed', file =>
  variablesOf(file).filter(({identifier}) => identifier.name === 'Symbol' || identifier.name === 'undefined'),
);
