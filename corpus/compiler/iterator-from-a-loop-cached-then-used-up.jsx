// An iterator is cached although it is used up later, when a do-while loop may give its variable another.
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
function Component({a, b}) {
  const other = [1].entries();
  let x = [0].entries();
  do {
    if (!a) break;
    x = other;
  } while (false);
  return <div>{new Set(x).add(b).size}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 1, b: 0}],
  sequentialRenders: [{a: 1, b: 0}, {a: 1, b: 1}, {a: 0, b: 0}, {a: 0, b: 1}],
};
