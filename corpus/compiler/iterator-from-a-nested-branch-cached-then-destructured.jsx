// An iterator that a parameter is given under two nested ifs is cached, and a destructuring assignment uses it up.
// @fails babel >=1.0.0 (render)
// @cause object-from-nested-branch-cached-then-mutated @repair object-in-nested-branch
function Component(props) {
  'use memo';
  if (props) {
    if (props) props = [() => () => {}].values();
  }
  let x;
  [x] = props;
  return (undefined ?? (() => x))();
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}, {}],
};
