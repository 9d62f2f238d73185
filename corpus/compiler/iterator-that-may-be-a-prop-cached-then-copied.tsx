// An iterator that may be a prop is also cached where a new Set uses it up.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause local-behind-prop-test-taken-for-frozen
function Component({a, b}) {
  let x = [0].entries();
  for (const i of []) x = a;
  return <div>{new Set(x).add(b)}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0, b: 0}],
  sequentialRenders: [{a: 0, b: 0}, {a: 0, b: 1}],
};
