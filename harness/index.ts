// The library. Every export here is a promise to users, so there are few.
export {pageArbitrary, programArbitrary, scheduleArbitrary, type ArbitraryOptions} from './library/arbitraries.js';
export {check, fuzz, shrink, type CaseInput, type FuzzHooks, type Shrunk} from './library/commands.js';
export {InputError} from './case/errors.js';
export {defineConfig, type Config} from './config/define.js';
export type {CheckOptions, FuzzOptions} from './campaign/options.js';
export type {CaseReport, CheckReport, Finding, RunReport} from './campaign/types.js';
export type {Difference, Verdict} from './case/types.js';
export type {GeneratedCase} from './target.js';
