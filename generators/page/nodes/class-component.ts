import {contextOf} from '../components.js';
import type {NodeConstruct} from '../construct.js';
import {element, indent} from '../jsx.js';
import {holdsText} from '../slot.js';

const CLASSES = {
  Derived: [
    "static defaultProps = {label: 'default'};",
    "state = {first: 'kept'};",
    'static getDerivedStateFromProps(props) { return {label: props.label}; }',
    'render() { return <>{this.state.first + this.state.label}{this.props.children}</>; }',
  ],
  Mounting: [
    'state = {count: 0};',
    'UNSAFE_componentWillMount() { this.setState({count: 1}); this.setState(state => ({count: state.count + 1})); }',
    'render() { return <>{this.state.count}{this.props.children}</>; }',
  ],
  Themed: ['static contextType = Theme;', 'render() { return <>{this.context}{this.props.children}</>; }'],
};

export const classComponent: NodeConstruct = {
  name: 'class-component',
  fits: holdsText,
  write(page, slot) {
    const [name, members] = page.choices.pick(Object.entries(CLASSES));
    if (name === 'Themed') contextOf(page, 'Theme');
    page.module.declare(
      name,
      `class ${name} extends ${page.module.imported('Component')} {\n${indent(members.join('\n'))}\n}`,
    );
    return element(name, [], page.nodes(slot, 0, 2));
  },
};
