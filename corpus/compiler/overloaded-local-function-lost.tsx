// A local function with TypeScript overloads is declared again inside its memo block, so outside it is undefined.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @report facebook/react#34378
// @avoid use.overloads-handed-on
// @repair local-overloads
const Amount = ({format, step}: any) => format(step);

function Component({unit, step}: {unit: string; step: number}) {
  function format(amount: number): string;
  function format(amount: number | string) {
    return amount + unit;
  }
  return <Amount format={format} step={step} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{unit: 'kg', step: 4}],
};
