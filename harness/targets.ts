import type {TargetName} from './case/types.js';
import type {Target} from './target.js';

export const TARGETS: Record<TargetName, Target> = {
  compiler: {
    name: 'compiler',
    subject: 'compiler',
    loadGenerator: async () => (await import('../generators/program/index.js')).programGenerator,
    loadOracle: async () => (await import('./compiler/oracle.js')).checkCompiler,
    loadReducer: async () => (await import('./compiler/reducer/index.js')).programReducer,
    loadCauses: async () => (await import('./compiler/causes/index.js')).programCauses,
  },
  ssr: {
    name: 'ssr',
    subject: 'react',
    loadGenerator: async () => (await import('../generators/page/index.js')).pageGenerator,
    loadOracle: async () => (await import('./ssr/oracle.js')).checkSsr,
    loadReducer: async () => (await import('./ssr/reducer/index.js')).pageReducer,
    loadCauses: async () => (await import('./ssr/causes/index.js')).pageCauses,
  },
  fullstack: {
    name: 'fullstack',
    subject: 'compiler',
    loadGenerator: async () => (await import('../generators/fullstack/index.js')).fullstackGenerator,
    loadOracle: async () => (await import('./fullstack/oracle.js')).checkFullstack,
    loadReducer: async () => (await import('./fullstack/reducer.js')).fullstackReducer,
    loadCauses: async () => (await import('./fullstack/causes.js')).fullstackCauses,
  },
};

export const TARGET_NAMES = Object.keys(TARGETS) as TargetName[];
