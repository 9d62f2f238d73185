import type {Json} from '../../../case/types.js';

/** Gives an ES module with JSX and TypeScript lowered. Without options, the compiler is off. */
export type Transform = (source: string, file: string, compilerOptions?: Record<string, Json>) => string;
