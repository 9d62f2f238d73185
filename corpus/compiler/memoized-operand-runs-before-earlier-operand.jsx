// An argument that feeds a memo block is computed first, so an earlier argument sees what it changed.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @repair mutating-operand
function Component({item}) {
  const list = [item];
  list.push(list.length * 2, <i>{String(list.pop())}</i>);
  return <p>{list}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{item: 'a'}],
  sequentialRenders: [{item: 'a'}],
};
