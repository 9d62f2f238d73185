// The body of an inlined function runs ahead of an operand that comes before it in the source.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report oven-sh/bun#42859
// @repair inlined-call
function Component({start}) {
  const meter = {value: start};
  const readings = Array.of(
    meter.value * 2,
    (() => {
      meter.value = 0;
      return meter.value;
    })(),
  );
  return <p>{readings.join()}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{start: 3}],
  sequentialRenders: [{start: 3}],
};
