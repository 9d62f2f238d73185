// The statements after a try whose body is dead code and whose catch branches are dropped.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oven-sh/bun#43603
// @repair empty-try
function Component({item, quiet}) {
  try {
    const unused = item.size;
  } catch {
    if (quiet) {
      return null;
    }
  }
  return <p>{item.name}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{item: {name: 'box'}, quiet: false}],
  sequentialRenders: [{item: {name: 'box'}, quiet: false}],
};
