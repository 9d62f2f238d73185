// A variable that a nested memo block assigns is not restored when the block around that one is a cache hit.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oven-sh/bun#42478
// @repair nested-reassignment
function Component({name, size, turn}) {
  let label;
  const outer = [size];
  const inner = [];
  if (name) label = name;
  inner.push(name);
  const child = <i>{inner}</i>;
  outer.push(child);
  return <p title={label + turn}>{outer}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{name: 'a', size: 1, turn: 1}],
  sequentialRenders: [{name: 'a', size: 1, turn: 1}, {name: 'a', size: 1, turn: 2}],
};
