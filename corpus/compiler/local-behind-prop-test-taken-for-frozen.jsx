// The value of prop && local counts as frozen, so a push to it is ignored and the local is cached as a constant.
// Upstream may call this intended.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @repair maybe-frozen
function Component({item}) {
  const list = [];
  const target = item && list;
  target.push(item);
  return <p>{list}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{item: 'a'}],
  sequentialRenders: [{item: 'a'}, {item: 'b'}],
};
