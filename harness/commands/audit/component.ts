import type {Shape} from './shape.js';

/** An exported component. */
export interface Component {
  /** The absolute path of the module that exports it. */
  file: string;
  /** `default` for a default export. */
  exportName: string;
  name: string;
  props: Shape;
  /** The function that renders it, when that can be told; `memo` and `forwardRef` are looked through. */
  body?: {file: string; firstLine: number; lastLine: number};
  isClass: boolean;
}

/** A function as the compiler names it. Some compilers give no line. */
export interface FunctionPlace {
  file?: string;
  line?: number;
  functionName?: string;
}

export function isInBody({body, name}: Component, {file, line, functionName}: FunctionPlace): boolean {
  if (body === undefined || file !== body.file) return false;
  return line === undefined ? functionName === name : line >= body.firstLine && line <= body.lastLine;
}
