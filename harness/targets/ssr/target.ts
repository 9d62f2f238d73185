import type {Target} from '../types.js';

export const ssr: Target = {
  entryPoint: 'SSR_ENTRYPOINT',
  subject: 'react',
  position: 2,
  wording: {
    compared: 'pages streamed, buffered and hydrated',
    product: 'Server rendering',
    claim: 'This page should stream as valid output, end up as it does when rendered at once, and hydrate cleanly.',
    catalogueTitle: 'Server-rendering bugs',
  },
  // A page takes more lines than a component already.
  shrunkStyle: {keepsEntryOnOneLine: true},
  loadGenerator: async () => (await import('../../../generators/page/index.js')).pageGenerator,
  loadOracle: async () => (await import('./oracle.js')).checkSsr,
  loadReducer: async () => (await import('./reducer/index.js')).pageReducer,
  loadCauses: async () => (await import('./causes/index.js')).pageCauses,
  loadStandalone: async () => (await import('./standalone/index.js')).standalone,
};
