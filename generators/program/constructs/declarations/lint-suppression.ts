import {statement} from '../../builder/construct.js';

/** The compiler leaves a function alone when a rule of the lint is switched off in it. */
export const lintSuppression = statement({
  name: 'lint-suppression',
  declined: true,
  build(scope) {
    const {choices} = scope;
    const rule = 'react-hooks/exhaustive-deps';
    return choices.pick([
      `// eslint-disable-next-line ${rule}\n;`,
      `/* eslint-disable ${rule} */\n/* eslint-enable ${rule} */`,
    ]);
  },
});
