import type {CompilerName} from '../case/types.js';

export interface CompilerSubject {
  name: CompilerName;
  version: string;
  /** The package's own folder: the one that holds its package.json. */
  directory: string;
  /** What `--compiler` takes to name this subject again. */
  spec: string;
}

export interface ReactSubject {
  version: string;
  reactDirectory: string;
  reactDomDirectory: string;
  /** What `--react` takes to name this subject again. */
  spec: string;
}

export interface Subjects {
  compiler: CompilerSubject;
  react: ReactSubject;
}

/** One small place in which a build differs from another. */
export interface EditUndone {
  /** The function that holds it, and a hash of what changed. */
  id: string;
  diff: string;
  /** The build without it. */
  subjects: Subjects;
}

/** Exact versions, as reports show them. */
export interface SubjectVersions {
  compiler: string;
  react: string;
}
