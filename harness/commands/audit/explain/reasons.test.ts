import {expect, test} from 'vitest';
import {folderWith} from '../../../case/testing/folder.js';
import {libraryUsedBy} from './libraries.js';
import {ruleBreaksIn} from './rule-breaks.js';
import {locator} from './suspects.js';

function suspectIn(source) {
  const file = `${folderWith({'a.tsx': source.replace('function A', '\nfunction A')})}/a.tsx`;
  return locator()({file, functionName: 'A', line: 2})[0];
}

test.each([
  ["import {useForm} from 'react-hook-form'; function A() { return useForm().watch('a'); }", 'react-hook-form'],
  [
    "import type {Table} from '@tanstack/react-table'; type P = {table: Table}; function A({table}: P) { return table.getState(); }",
    'TanStack Table',
  ],
  ['function A({table}) { return table.getRowModel().rows; }', 'TanStack Table'],
  [
    "import {observer} from 'mobx-react-lite'; function A({cart}) { return cart.total; } export default observer(A);",
    'MobX',
  ],
  [
    "import {useForm} from 'react-hook-form'; const B = () => useForm(); function A({watch}) { return watch(); }",
    undefined,
  ],
  ["import {useForm} from '@mantine/form'; function A() { return useForm().getValues(); }", undefined],
])('%s uses %s', (source, name) => {
  expect(libraryUsedBy(suspectIn(source))?.name).toBe(name);
});

test.each([
  [
    'function A() { const [list] = useState([]); return () => list.reverse(); }',
    '`list.reverse()` changes state in place',
  ],
  ['function A(props) { const {rows} = props; rows[0].on = true; }', '`rows[0].on = true` changes what it was given'],
  ['function A() { const {data} = useQuery(); data!.items.sort(); }', 'changes what useQuery gave'],
  ['let count = 0; export const bump = () => count++; function A() { return count; }', '`count` is read during render'],
  ['function A() { return new Date().getHours(); }', '`new Date()` is read during render'],
])('%s seems to break a rule', (source, message) => {
  expect(ruleBreaksIn(suspectIn(source))).toEqual([{line: 2, message: expect.stringContaining(message)}]);
});

test.each([
  'function A({rows}) { const own = [...rows]; own.sort(); return own; }',
  'function A() { const ref = useRef([]); return () => { ref.current.push(1); ref.current = []; }; }',
  'function A({at}) { return <a title={new Date(at)} onClick={event => (event.target.value = Date.now())} />; }',
  'function A() { const router = useRouter(); return () => router.push("/"); }',
])('%s breaks none', source => {
  expect(ruleBreaksIn(suspectIn(source))).toEqual([]);
});
