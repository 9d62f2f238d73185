import type {Target} from '../types.js';

export const rsc: Target = {
  entryPoint: 'RSC_ENTRYPOINT',
  subject: 'react',
  position: 4,
  wording: {
    compared: 'trees rendered directly and through Flight',
    product: 'Server Components',
    claim:
      'This tree should give the same values, HTML and behaviour through Flight as it does when rendered directly.',
    catalogueTitle: 'Server Components bugs',
  },
  hasOwnSteps: true,
  shrunkStyle: {keepsEntryOnOneLine: true},
  async equip(subjects) {
    const react = await (await import('../../subjects/flight.js')).withFlight(subjects.react);
    return typeof react === 'string' ? react : {...subjects, react};
  },
  loadGenerator: async () => (await import('../../../generators/rsc/index.js')).rscGenerator,
  loadOracle: async () => (await import('./oracle.js')).checkRsc,
  loadReducer: async () => (await import('./reducer/index.js')).rscReducer,
  loadCauses: async () => (await import('./causes/index.js')).rscCauses,
  loadStandalone: async () => (await import('./standalone/index.js')).standalone,
};
