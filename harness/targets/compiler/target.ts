import type {Target} from '../types.js';
import {SYMPTOMS} from './symptoms.js';

export const compiler: Target = {
  entryPoint: 'FIXTURE_ENTRYPOINT',
  subject: 'compiler',
  position: 1,
  wording: {
    compared: 'components with and without the React Compiler',
    product: 'React Compiler',
    claim: 'This code should behave the same with and without the React Compiler.',
    catalogueTitle: 'Compiler bugs',
  },
  shrunkStyle: {componentName: 'Component', stringsBecomeNumbers: true},
  hangSymptom: SYMPTOMS.neverEnds,
  loadGenerator: async () => (await import('../../../generators/program/index.js')).programGenerator,
  loadOracle: async () => (await import('./oracle.js')).checkCompiler,
  loadReducer: async () => (await import('./reducer/index.js')).programReducer,
  loadMutator: async () => (await import('./mutator/index.js')).programMutator,
  loadCauses: async () => (await import('./causes/index.js')).programCauses,
  loadStandalone: async () => (await import('./standalone/index.js')).standalone,
};
