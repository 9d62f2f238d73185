// An enum declared in a component ends up inside a memo block and is out of scope for later code.
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @repair local-enum
function Component({text}: {text: string}) {
  const parts = [];
  enum Size {
    Small,
    Large,
  }
  parts.push(text);
  return <p title={String(Size.Large)}>{parts}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{text: 'a'}],
  sequentialRenders: [{text: 'a'}],
};
