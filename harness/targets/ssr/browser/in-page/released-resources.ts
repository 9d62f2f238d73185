type Resources = Record<string, Map<string, {instance: Element | null; count: number}>>;

/**
 * A client render shows a fallback while a stylesheet or a lazy component loads, and React never removes what that
 * fallback asked for. The content does not need it, so it goes. No public API tells, so this reads React's own counts.
 */
export function removeReleasedResources(): void {
  const key = Object.keys(document).findLast(name => name.startsWith('__reactResources$'));
  const kinds = key === undefined ? [] : Object.values(Reflect.get(document, key) as Resources);
  for (const {instance, count} of kinds.flatMap(resources => [...resources.values()])) {
    if (count === 0) instance?.remove();
  }
}
