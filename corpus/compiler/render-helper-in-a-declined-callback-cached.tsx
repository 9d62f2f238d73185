// A render helper inside a memo callback is compiled as a component also when the callback holds syntax that the
// compiler declines, so that the repair proves nothing.
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @cause render-helper-in-forward-ref-cached
import {memo} from 'react';

const Child = memo(({a}) => {
  let x = 0;
  x! = 0;
  const f = () => <div>{a}</div>;
  return f();
});

function Component(y) {
  return <Child {...y} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 1}],
};
