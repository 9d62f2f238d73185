/** What the HTML parser accepts at a place. */
export type Content =
  | 'flow'
  | 'phrasing'
  | 'text'
  | 'head'
  | 'items'
  | 'sections'
  | 'rows'
  | 'cells'
  | 'columns'
  | 'options'
  | 'sources'
  | 'svg'
  | 'math';

/** What lies around a place, however far up. */
export type Scope =
  | 'boundary'
  | 'fallback'
  /** Nothing here may suspend. */
  | 'still'
  /** Nothing here may make React send its boundary apart from the rest: no long text, no stylesheet. */
  | 'small'
  | 'interactive'
  | 'form'
  | 'noscript'
  | 'optgroup';

/** The place where a node is about to be written. */
export interface Slot {
  content: Content;
  depth: number;
  scopes: readonly Scope[];
  /** Expressions in scope for numbers that start at 0 and grow as the page is used. */
  values: readonly string[];
}

export const ROOT_SLOT: Slot = {content: 'flow', depth: 0, scopes: [], values: []};

export function into(slot: Slot, content: Content, ...scopes: Scope[]): Slot {
  return {...slot, content, scopes: [...slot.scopes, ...scopes]};
}

export function withValue(slot: Slot, value: string): Slot {
  return {...slot, values: [...new Set([...slot.values, value])]};
}

export function outside(slot: Slot, scope: Scope): Slot {
  return {...slot, scopes: slot.scopes.filter(other => other !== scope)};
}

export function within(slot: Slot, ...scopes: Scope[]): boolean {
  return scopes.some(scope => slot.scopes.includes(scope));
}

export function holdsPhrasing(slot: Slot): boolean {
  return slot.content === 'flow' || slot.content === 'phrasing';
}

export function holdsText(slot: Slot): boolean {
  return holdsPhrasing(slot) || slot.content === 'text';
}

export function holdsHoistables(slot: Slot): boolean {
  return holdsPhrasing(slot) || slot.content === 'head';
}

export function mayWait(slot: Slot): boolean {
  return !within(slot, 'still');
}
