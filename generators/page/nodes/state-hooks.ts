import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsText} from '../slot.js';

const HOOKS = [
  {name: 'Lazily', hook: 'useState', value: "useState(() => 'initial')[0]", since: '18.0.0'},
  {name: 'Held', hook: 'useRef', value: "useRef('held').current", since: '18.0.0'},
  {name: 'Pending', hook: 'useTransition', value: 'String(useTransition()[0])', since: '18.0.0'},
  {name: 'Deferred', hook: 'useDeferredValue', value: "useDeferredValue('final', 'first')", since: '18.0.0'},
  {name: 'Optimistic', hook: 'useOptimistic', value: "useOptimistic('sure')[0]", since: '19.0.0'},
  {name: 'Acting', hook: 'useActionState', value: "useActionState(state => state, 'idle')[0]", since: '19.0.0'},
];

export const stateHooks: NodeConstruct = {
  name: 'state-hooks',
  leaf: true,
  fits: holdsText,
  write({choices, module, swarm}) {
    const {name, hook, value} = choices.pick(HOOKS.filter(({since}) => swarm.hasRelease(since)));
    return element(module.component(name, '', [`return ${value};`], [hook]));
  },
};
