import * as React from 'react';
import {Component, Suspense, createContext, useContext, useId} from 'react';

function TwoIds() {
  return useId() + ' ' + useId();
}

class Mounting extends Component {
  state = {count: 0};
  UNSAFE_componentWillMount() { this.setState({count: 1}); this.setState(state => ({count: state.count + 1})); }
  render() { return <>{this.state.count}{this.props.children}</>; }
}

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function Id() {
  return useId();
}

function App({data}) {
  return (
    <div>
      <Suspense fallback="one">
        <Id />
        <Suspense fallback={<input defaultValue="oak" required maxLength={9} />}>
          <TwoIds />
          <code>
            <Wait data={data} id="a">
              <Suspense fallback={<TwoIds />}>
                <Wait data={data} id="d"><Placed /></Wait>
                {'one'}
                {'two'}
                <Wait data={data} id="b">
                  <Mounting>
                    <span data-note="rain" aria-hidden={null} className="salt">
                      <Suspense fallback="rain">
                        {'oak'}
                        <Wait data={data} id="c"><input defaultValue="red" disabled /></Wait>
                        <Wait data={data} id="b">{'one'}</Wait>
                      </Suspense>
                      {'rain'}
                    </span>
                    <Id />
                  </Mounting>
                </Wait>
              </Suspense>
            </Wait>
          </code>
        </Suspense>
        <Placed />
      </Suspense>
    </div>
  );
}

const identity = value => value;
function print(value) {
  return JSON.stringify(value, (_, part) =>
    part instanceof Map || part instanceof Set ? [...part] : part === undefined || part !== part ? '<' + part + '>' : part);
}
const Show = ({value}) => print(value);
const Call = ({fn, args}) => print(fn(...args));
function Component2({active, ...rest}) {
  enum Size {Small, Large}
  let count = 1;
  const derive = (found = true) => [found, {found, other: Size.Large}];
  count += count;
  const [total, setState] = React.useState(count);
  const onPick = () => {
    [!rest.maybe ? active : rest.maybe, !rest.maybe ? rest.maybe : rest.maybe].forEach((maybe2) => {
      setState((total2) => [total2, total, total].findIndex((rank) => active));
    });
  };
  let total3;
  if (2 <= 2) {
    total3 = count;
  }
  const lookup = new Map([['a', 1], ['b', 2]]);
  const via = identity(lookup);
  switch (count) {
    case 0:
    case 2: {
      (lookup2 => {
        lookup2.clear();
      })(via);
    }
  }
  return <span>
    <Show value={count} />
    <Call fn={derive} args={[active]} />
    <u data-value={total} />
    <button onClick={onPick} />
    <Show value={total3} />
  </span>;
}

const GivenProps = createContext({});

function Placed() {
  return <Component2 {...useContext(GivenProps)} />;
}

function Root({data, ...props}) {
  return <GivenProps.Provider value={props}><App data={data} /></GivenProps.Provider>;
}

export const FULLSTACK_ENTRYPOINT = {
  fn: Root,
  resources: {d: 'ready', a: 'ready', b: 'ready', c: 'ready'},
  sequentialRenders: [
    {active: false, maybe: null},
    {active: true, maybe: null},
    {active: true, maybe: true},
    {active: false, maybe: true},
    {active: false, maybe: false},
    {active: true, maybe: false},
    {active: true},
    {active: false},
  ],
};
