import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {changingContent, LIVELY, ownPart} from '../lively.js';
import {into, withValue, within} from '../slot.js';

const PAUSES = ['', 'await null; ', 'await new Promise(resolve => setTimeout(resolve, 30)); '];
/** It renders again by itself while its form is pending. */
const SENDING = [
  'const {pending} = useFormStatus();',
  'const [seen, setSeen] = useState(false);',
  'useEffect(() => setSeen(pending), [pending]);',
  'return String(pending) + seen;',
];

/** A form whose action changes state. If it is submitted before it hydrates, an inline script keeps that for React to replay. */
export const actionForm: NodeConstruct = {
  name: 'action-form',
  since: '19.0.0',
  needs: LIVELY,
  share: 0.35,
  weight: 5,
  fits: slot => slot.content === 'flow' && !within(slot, 'form', 'interactive', 'noscript'),
  write(page, slot) {
    const {choices, module} = page;
    const value = module.unique('n');
    const pause = choices.pick(PAUSES);
    const isOptimistic = choices.chance(0.5);
    const start = `${pause === '' ? '' : 'async '}(old, form) => { ${isOptimistic ? 'hope(old + 1); ' : ''}${pause}`;
    const statements = [
      `const [${value}, send, pending] = ${module.imported('useActionState')}(${start}return old + Number(form.get('step')); }, 0);`,
      ...(isOptimistic ? [`const [hoped, hope] = ${module.imported('useOptimistic')}(${value});`] : []),
    ];
    module.imported('useFormStatus', 'react-dom');
    const status = module.component('Sending', '', SENDING, ['useEffect', 'useState']);
    const inside = withValue(into(slot, 'flow', 'form'), value);
    const isOnButton = choices.chance(0.3);
    page.addControl('click');
    page.addControl('submit');
    const children = choices.shuffle([
      '<input type="hidden" name="step" value="1" />',
      isOnButton ? '<button formAction={send} />' : choices.pick(['<button />', '<button name="go" value="on" />']),
      `{${value} + String(pending)${isOptimistic ? ' + hoped' : ''}}`,
      ...choices.some(0, 1, () => element(status)),
      ...choices.some(0, 1, () => (page.addControl('type'), '<input name="note" defaultValue="note" />')),
      ...(choices.chance(0.5) ? changingContent(page, inside) : []),
    ]);
    return ownPart(page, slot, 'Form', statements, [element('form', isOnButton ? [] : ['action={send}'], children)]);
  },
};
