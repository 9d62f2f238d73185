import type {PageBuilder} from './builder.js';
import {into, ROOT_SLOT, type Slot} from './slot.js';

export function head(page: PageBuilder, slot: Slot = ROOT_SLOT): string {
  const inside = into(slot, 'head', 'still');
  return page.host('head', inside, page.nodes(inside, 0, 3));
}

export function body(page: PageBuilder, slot: Slot = ROOT_SLOT): string {
  return page.host('body', into(slot, 'head'), page.nodes(slot, 1, 4));
}

export function html(page: PageBuilder, children: readonly string[]): string {
  return page.host('html', into(ROOT_SLOT, 'head'), children, page.choices.chance(0.3) ? ['lang="en"'] : []);
}
