// An assignment whose value is folded is printed ahead of an earlier assignment in the same expression.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oven-sh/bun#42628
// @repair assignment-operand
function Component({offset}) {
  let step;
  const marks = [(step = 1), (step = 2) * 10, (step += offset)];
  return <p>{marks.join()} {step}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{offset: 100}],
  sequentialRenders: [{offset: 100}],
};
