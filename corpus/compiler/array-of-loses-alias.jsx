// The result of Array.of is not known to hold its arguments, so a list changed through it is cached as a constant.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @repair array-of
function Component({item}) {
  const list = [];
  Array.of(list)[0].push(item);
  return <p>{list}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{item: 'a'}],
  sequentialRenders: [{item: 'a'}, {item: 'b'}],
};
