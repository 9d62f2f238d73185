import type {Target} from '../types.js';

export const fullstack: Target = {
  entryPoint: 'FULLSTACK_ENTRYPOINT',
  subject: 'compiler',
  position: 3,
  wording: {
    compared: 'streamed pages with and without the React Compiler',
    product: 'React Compiler',
    claim: 'This page should render on the server, hydrate and behave the same with and without the React Compiler.',
    catalogueTitle: 'Full-stack bugs',
  },
  loadGenerator: async () => (await import('../../../generators/fullstack/index.js')).fullstackGenerator,
  loadOracle: async () => (await import('./oracle.js')).checkFullstack,
  loadReducer: async () => (await import('./reducer.js')).fullstackReducer,
  loadCauses: async () => (await import('./causes.js')).fullstackCauses,
  loadStandalone: async () => (await import('./standalone/index.js')).standalone,
};
