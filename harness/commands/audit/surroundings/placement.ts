import type {Definition} from '../app-code/module.js';
import type {PropSource} from '../given-props.js';
import type {Layer} from './layer.js';

/** One way to get a component on a page. Its code may hold references. */
export interface Placement {
  /** The expression that is rendered with a sequence's props: the component, a parent of it, or a story. */
  fn: string;
  /** Its source. */
  definitions: Definition[];
  props: PropSource;
  /** The first sequence whose props made it show, if that is not the first of all. */
  firstSequence?: number;
  /** What goes around it, outermost first: providers, and then the parents of a part. */
  providers: Layer[];
  parents: Layer[];
  /** Modules to load first. */
  setUp: string[];
  /** The component, when `fn` is something else. */
  watch?: string;
  /** The parents, story or test helper without which it cannot be rendered. */
  through: string[];
  story?: {label: string; play?: string};
  /** Lists of MSW handlers, and the config's answers. They are loaded only for a component that makes requests. */
  answering?: {handlers: string[]; answers?: Record<string, unknown>};
  /** Source text by request, made from the types that the code declares for responses. */
  madeUp?: Record<string, string>;
  /** Inside a parent, only the component's own files are compiled: the parent's faults belong in the parent's row. */
  compileOnly?: string[];
}

/** What reports say was supplied. */
export function suppliedBy({providers, story, answering, madeUp}: Placement): string[] {
  return [
    ...providers.map(({label}) => label),
    ...(story ? [`the story ${story.label}`] : []),
    ...(answering?.handlers.length ? ['MSW handlers'] : []),
    ...(madeUp ? ['answers made from your types'] : []),
    ...(answering?.answers ? ['your answers'] : []),
  ];
}
