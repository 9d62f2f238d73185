import type {Target} from '../../types.js';

/** The smallest whole target. A case is a list of words, and the "bug" is that the word `boom` gets lost. */
export const toy: Target = {
  entryPoint: 'TOY_ENTRYPOINT',
  subject: 'react',
  position: 99,
  wording: {
    compared: 'lists of words echoed',
    product: 'Toy echo',
    claim: 'Every word should come back.',
    catalogueTitle: 'Toy bugs',
  },
  loadGenerator: async () => (await import('./generator.js')).toyGenerator,
  loadOracle: async () => (await import('./oracle.js')).checkToy,
  loadReducer: async () => (await import('./reducer.js')).toyReducer,
  loadCauses: async () => ({repairs: [], features: () => []}),
};
