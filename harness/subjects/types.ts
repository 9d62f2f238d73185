import type {CompilerName} from '../case/types.js';

export interface CompilerSubject {
  name: CompilerName;
  version: string;
  /** Where it is loaded from: the folder that holds the package's package.json, or the file of an adapter module. */
  directory: string;
  /** The user's own compiler, behind an adapter module. Its name is the one that the module gives. */
  isAdapter?: boolean;
  /** The project's own @babel/core, when that runs the Babel plugin in place of ours. */
  babelCore?: {version: string; directory: string};
  /** What `--compiler` takes to name this subject again. */
  spec: string;
}

export interface ReactSubject {
  version: string;
  reactDirectory: string;
  reactDomDirectory: string;
  /** Of react-server-dom-webpack. It is looked for only when a target needs it. */
  flightDirectory?: string;
  /** What `--react` takes to name this subject again. */
  spec: string;
}

export interface Subjects {
  compiler: CompilerSubject;
  react: ReactSubject;
}

export type Subject = CompilerSubject | ReactSubject;

/** A subject as a run's history stores it, in JSON. */
export interface KeptSubject {
  /** `react`, or the compiler's name. */
  name: string;
  version: string;
  /** What named it when it was kept. For a published version, this still names it. */
  spec: string;
  /** Only for a subject that was a folder or an adapter module. */
  copy?: {
    /** Below the folder in which it was kept, with `/` between the parts. */
    path: string;
    /** What goes before the path in a spec, such as `oxc:`. */
    prefix: string;
  };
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
