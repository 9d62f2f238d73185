// Destructuring is not known to advance an iterator that it reads from a container, so the iterator is cached and later
// found used up.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
function Component({a}) {
  const x = [];
  x[0] = [a].keys();
  const [y] = x[0];
  return <div>{y}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 0}],
};
