import type {NodeConstruct} from '../construct.js';
import {element, indent} from '../jsx.js';
import {button, canAct, changingContent, LIVELY} from '../lively.js';
import {withValue} from '../slot.js';

const LIFE_CYCLES = [
  'componentDidMount() { this.setState({mounted: true}, () => this.forceUpdate()); }',
  'getSnapshotBeforeUpdate() { return null; }\ncomponentDidUpdate() {}',
  'UNSAFE_componentWillReceiveProps() { this.setState(state => state); }',
  'componentWillUnmount() {}',
];

/** A class with state above boundaries. Its updates go through a queue of their own kind. */
export const classState: NodeConstruct = {
  name: 'class-state',
  needs: LIVELY,
  share: 0.2,
  weight: 4,
  fits: canAct,
  write(page, slot) {
    const {choices, module} = page;
    const [name, value] = [module.unique('Classy'), module.unique('n')];
    const given = ['data', ...slot.values.filter(each => !each.includes('.'))];
    const update = 'this.setState(state => ({count: state.count + 1}))';
    const handler = choices.chance(0.4)
      ? `() => ${module.imported('startTransition')}(() => ${update})`
      : `() => ${update}`;
    const tree = element(
      '',
      [],
      [button(page, handler, ['{String(this.state.mounted)}']), ...changingContent(page, withValue(slot, value))],
    );
    const render = [
      `const {${given.join(', ')}} = this.props;`,
      `const ${value} = this.state.count;`,
      `return (\n${indent(tree)}\n);`,
    ];
    const members = [
      'state = {count: 0, mounted: false};',
      choices.pick(LIFE_CYCLES),
      `render() {\n${indent(render.join('\n'))}\n}`,
    ];
    const base = module.imported(choices.pick(['Component', 'PureComponent']));
    module.declare(name, `class ${name} extends ${base} {\n${indent(members.join('\n'))}\n}`);
    return element(
      name,
      given.map(prop => `${prop}={${prop}}`),
    );
  },
};
