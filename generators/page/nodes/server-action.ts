import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {ownPart} from '../lively.js';
import {into, mayWait, within} from '../slot.js';

/** What a framework makes of a server function. The server asks it for the hidden fields with which a form posts to it. */
const SERVER_ACTION = [
  'run.$$FORM_ACTION = () => {',
  '  const data = new FormData();',
  "  data.append('$ACTION_ARGS', '[1]');",
  "  return {name: '$ACTION_ID', method: 'POST', encType: 'multipart/form-data', data};",
  '};',
  'run.$$IS_SIGNATURE_EQUAL = () => true;',
  'run.bind = (self, ...given) => serverAction((...rest) => run(...given, ...rest));',
  'return run;',
];

/** A form that works before hydration by posting to the server. The page may be the answer to such a post. */
export const serverAction: NodeConstruct = {
  name: 'server-action',
  since: '19.0.0',
  share: 0.12,
  weight: 4,
  fits: slot => slot.content === 'flow' && !within(slot, 'form', 'interactive', 'noscript'),
  write(page, slot) {
    const {choices, module} = page;
    module.component('serverAction', 'run', SERVER_ACTION);
    module.declare('save', "const save = serverAction(async old => old + ' saved');");
    const inside = into(slot, 'flow', 'form');
    const permalink = choices.pick([", '/posted'", ", '/other'", '']);
    if (choices.chance(0.35)) page.options.add("formState: ['posted', 'p/posted', 'save', 0]");
    const statements = [
      ...choices.some(0, 1, () => `const [other] = ${module.imported('useActionState')}(old => old, 'other');`),
      `const [result, send] = ${module.imported('useActionState')}(save, 'unsent'${permalink});`,
      ...(mayWait(slot) && choices.chance(0.3) ? [`data.read('${page.signal(slot)}');`] : []),
    ];
    page.addControl('submit');
    const submit = choices.pick([
      '<button />',
      '<button formAction={send}>{result}</button>',
      '<input type="submit" formAction={send} />',
    ]);
    const children = choices.shuffle(['{result}', submit, ...page.nodes(inside, 0, 2)]);
    return ownPart(page, slot, 'Posting', statements, [element('form', ['action={send}'], children)]);
  },
};
