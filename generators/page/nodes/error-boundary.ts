import type {PageBuilder} from '../builder.js';
import {suspense, waitFor} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element, indent} from '../jsx.js';
import {LIVELY} from '../lively.js';
import {holdsText, into, mayWait} from '../slot.js';

function guard(page: PageBuilder): string {
  const members = [
    'state = {failed: false};',
    'static getDerivedStateFromError() { return {failed: true}; }',
    "render() { return this.state.failed ? 'caught' : this.props.children; }",
  ];
  return page.module.declare(
    'Guard',
    `class Guard extends ${page.module.imported('Component')} {\n${indent(members.join('\n'))}\n}`,
  );
}

/** An error boundary that catches: what both sides throw, what only the client throws as it hydrates, or what an update throws. */
export const errorBoundary: NodeConstruct = {
  name: 'error-boundary',
  needs: LIVELY,
  share: 0.45,
  weight: 4,
  fits: slot => holdsText(slot) && mayWait(slot),
  write(page, slot) {
    const {choices, module} = page;
    const inside = into(slot, slot.content, 'boundary');
    const conditions = [
      'true',
      "typeof document !== 'undefined'",
      ...slot.values.flatMap(value => [`${value} > 0`, `${value} > 0`]),
    ];
    const when = choices.pick(conditions);
    const effect = `${module.imported('useEffect')}(() => { if (when) throw new Error('broken effect'); }, [when]);`;
    const thrower = choices.chance(0.25)
      ? module.component('FailsLater', '{when}', [effect, 'return null;'])
      : module.component('Fails', '{when}', ["if (when) throw new Error('broken');", 'return null;']);
    const failing = element(thrower, [`when={${when}}`]);
    const content = choices.shuffle([
      choices.chance(0.5) ? waitFor(page, page.signal(inside), [failing]) : failing,
      page.node(inside),
    ]);
    // The server has no error boundaries, so an error outside every Suspense boundary would be one of the shell.
    return choices.chance(0.5)
      ? element(guard(page), [], [suspense(page, slot, content)])
      : suspense(page, slot, [element(guard(page), [], content), ...page.nodes(inside, 0, 1)]);
  },
};
