// A constant string becomes a quoted attribute, so text in it that looks like an entity is decoded.
// @fails oxc >=0.163.0 (render)
// @avoid attribute-entity-string
// @repair entity-in-attribute
function Component() {
  return <p title={'a &amp; b'} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}],
};
