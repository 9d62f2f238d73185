// A handler that reads a number declared below it keeps seeing the number of the first render.
// @lockstep 1
// @fails babel >=1.0.0 (handler)
// @avoid closure.above-a-derived-number use.handler-above-its-constant
// @repair late-constant
function Component({amount}) {
  const save = () => console.log(grams);
  const grams = amount * 1000;
  return <button onClick={save} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{amount: 1}],
  sequentialRenders: [{amount: 1}, {amount: 2}],
};
