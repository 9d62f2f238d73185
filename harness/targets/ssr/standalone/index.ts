import type {Standalone} from '../../../standalone/types.js';

export const standalone: Standalone = ({check, schedule}) => {
  const renderer = schedule?.find(step => step.kind === 'render')?.renderer ?? 'pipeable';
  const own = ['dom', 'hydration', 'protocol'].includes(check) ? check : 'output';
  return {
    files: [`harness/targets/ssr/server/renderers/${renderer}.js`, `harness/standalone/script/checks/${own}.js`],
    argument: renderer,
  };
};
