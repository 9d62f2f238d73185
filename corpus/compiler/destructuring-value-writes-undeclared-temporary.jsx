// A destructuring assignment that is used as a value, and writes both a memoized variable and another, is compiled to a
// write to a temporary that nothing declares. The render throws a ReferenceError.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @cause destructuring-assigns-undeclared-temporary @repair destructuring-assignment
function Component({a}) {
  let {...rest} = a;
  [({p: a, q: rest} = 0)];
  return <div>{rest}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
};
