import {defineRenaming} from '../renaming.js';

/** The output uses the globals `Symbol` and `undefined`, whatever the program means by those names. */
export const shadowedGlobal = defineRenaming('shadowed-global', 'Renamed', tree =>
  tree.bindings.filter(({identifier}) => identifier.name === 'Symbol' || identifier.name === 'undefined'),
);
