/** Objects whose keys are data, such as the names of constructs, and no part of the format. */
const OPEN_ENDED = /(^|\.)(constructs|declined|problems|artifacts)$/;

/** Every field of a JSON document with its type, such as `findings[].hits: number`. Target names become `*`. */
export function fieldsOf(value: unknown, at = ''): string[] {
  const type = Array.isArray(value) ? 'array' : typeof value;
  // A field that may be null has another type in other documents.
  const own = at === '' ? [] : value === null ? [at] : [at, `${at}: ${type}`];
  if (typeof value !== 'object' || value === null || OPEN_ENDED.test(at)) return own;
  const placeOf = (key: string) =>
    type === 'array' ? `${at}[]` : at === 'targets' ? 'targets.*' : at === '' ? key : `${at}.${key}`;
  return [...new Set([...own, ...Object.entries(value).flatMap(([key, part]) => fieldsOf(part, placeOf(key)))])];
}
