// A variable that a memo block changes with ++ or -- is not restored on a cache hit.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oven-sh/bun#42482
// @repair variable-update
function Component({on, base}) {
  let count = 0;
  const list = [];
  if (on) count++;
  list.push(on);
  return <p>{list}{count + base}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{on: true, base: 1}],
  sequentialRenders: [{on: true, base: 1}, {on: true, base: 2}],
};
