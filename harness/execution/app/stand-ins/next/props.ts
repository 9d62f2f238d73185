/** `props` without those that only Next.js reads, whose names are parted by spaces. */
export function without(props: object, names: string): Record<string, unknown> {
  const own = names.split(' ');
  return Object.fromEntries(Object.entries(props).filter(([name]) => !own.includes(name)));
}
