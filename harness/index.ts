// The library. Every export here is a promise to users, so there are few.
export {
  pageArbitrary,
  programArbitrary,
  scheduleArbitrary,
  serverTreeArbitrary,
  type ArbitraryOptions,
} from './commands/library/arbitraries.js';
export {check, fuzz, shrink, type CaseInput, type FuzzHooks, type Shrunk} from './commands/library/commands.js';
export {InputError} from './case/errors.js';
export {defineConfig, type Config} from './commands/config/define.js';
export type {CheckOptions, FuzzOptions} from './options/schema.js';
export type {BacklogEntry, CaseReport, CheckReport, Finding, RunReport} from './runs/types.js';
export type {Difference, Verdict} from './case/types.js';
export type {GeneratedCase} from './targets/types.js';
