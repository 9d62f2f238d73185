// @lockstep 1 @recorded {"compiler":"babel@1.0.0","react":"19.3.1","dom":"jsdom"}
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
