import type {Shape} from './shape.js';

/** An exported component. Plain data: the type checker's memory can go once all are found. */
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
