// A memo block stores a dependency after it has reassigned it, so an input that equals the last output is a cache hit.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oven-sh/bun#42482
// @repair overwritten-dependency
function Component({start}) {
  let count = start;
  const list = [];
  count = count + 1;
  list.push(0);
  return <p>{list}{count}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{start: 1}],
  sequentialRenders: [{start: 1}, {start: 2}],
};
