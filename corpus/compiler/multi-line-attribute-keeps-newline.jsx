// A JSX string attribute that spans lines keeps the line break and indent which the JSX transform would collapse.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @report facebook/react#35481
// @avoid multi-line-attribute
// @repair multi-line-attribute
function Component({label}) {
  return (
    <p
      title="first half
        second half">
      {label}
    </p>
  );
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{label: 'a'}],
  sequentialRenders: [{label: 'a'}],
};
