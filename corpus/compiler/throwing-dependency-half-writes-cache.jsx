// A memo block stores its dependencies one by one. When reading a later one throws, the earlier ones are already
// stored beside the old value, which the next render takes for fresh.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
function Component({a, b}) {
  return <div>{[<div>{a && (() => b.p)}</div>, b.p]}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 1, b: 0}],
  sequentialRenders: [{a: 1, b: 0}, {a: 0}, {a: 0, b: 0}],
};
