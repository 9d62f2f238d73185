// Destructuring into an unused variable is removed although it advances a local iterator.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid iterator-destructuring iterator.destructured
// @repair iterator-destructuring
function Component({lines}) {
  const cursor = [...lines].values();
  const [header] = cursor;
  return <p>{Array.from(cursor).join()}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{lines: ['title', 'a', 'b']}],
  sequentialRenders: [{lines: ['title', 'a', 'b']}],
};
