/** A CSS selector, or a position among the controls that suit the event, from 0 and wrapping round. */
export type Control = number | string;

/** One entry of a case's `events`. When the page has no such control, nothing happens. */
export type UserEvent =
  | {click: Control}
  | {type: Control; text: string}
  | {toggle: Control}
  | {select: Control; option: number}
  | {submit: Control}
  | {fill: Control}
  | {hover: Control}
  | {press: Control; key: string};

export const EVENT_KINDS = ['click', 'type', 'toggle', 'select', 'submit', 'hover', 'press', 'fill'] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

/** An event with every field that any kind has. */
export interface EventParts {
  kind: EventKind;
  control: Control;
  text?: string;
  option?: number;
  key?: string;
}

/** Undefined for what is no event. */
export function partsOf(event: unknown): EventParts | undefined {
  if (typeof event !== 'object' || event === null) return undefined;
  const kind = EVENT_KINDS.find(name => name in event);
  const control = kind && (event as Record<string, unknown>)[kind];
  return kind && (typeof control === 'number' || typeof control === 'string') ? {...event, kind, control} : undefined;
}
