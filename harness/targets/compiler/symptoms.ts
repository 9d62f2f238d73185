/** How compiled code can go wrong. Each names a mechanism, whatever the step and the value in which it shows. */
export const SYMPTOMS = {
  mutatedCache: 'a cached value is mutated after it was stored',
  staleCache: 'a cached value is reused although its inputs changed',
  referenceError: 'compiled code throws a ReferenceError',
  extraThrow: 'compiled code throws where the source does not',
  swallowedThrow: 'compiled code does not throw where the source does',
  otherThrow: 'compiled code throws another class of error',
  wrongValue: 'compiled code computes a wrong value',
  neverEnds: 'compiled code never ends',
} as const;

/** A compiler's message without the names, numbers and places of one case. */
export function normalise(message: string): string {
  return message
    .replace(/(?:[A-Za-z]:)?(?:[\\/][^\s:\\/]+)+\.[cm]?[jt]sx?:? ?/gi, '')
    .replace(/ ?\(\d+:\d+\)/g, '')
    .replace(/`[^`]*`|"[^"]*"|(?<!\w)(?<!(?:reading|setting) )'[^' ]*'/g, '_')
    .replace(/[\w#]*\$\d+\S*/g, '_')
    .replace(/\d+/g, 'N')
    .trim();
}
