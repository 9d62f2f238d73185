import {expect, test} from 'vitest';
import {folderWith} from '../../../case/testing/folder.js';
import {readApp} from '../../../execution/app/read-app.js';
import {AppCode} from '../app-code/index.js';
import {isOnlyUsedOnServer, whyOnServer} from './server-components.js';

test('in Next.js, what waits, reads the request, or is used by no client module is for the server', async () => {
  const root = folderWith({
    'package.json': '{"dependencies": {"next": "*"}}',
    'src/parts.jsx': `export async function Slow() { return <p />; }
      export const Outer = () => <Slow />, Listing = () => <p />, Shared = () => <p />, Unused = () => <p />;`,
    'src/who.jsx': `import {cookies} from 'next/headers'; export const Who = () => <p>{cookies().size}</p>;`,
    'src/menu.jsx': `'use client'; import {Shared} from './parts'; export const Menu = () => <Shared />;`,
    'src/app/page.jsx': `import {Listing, Shared} from '../parts'; export default () => <Listing><Shared /></Listing>;`,
  });
  const code = new AppCode(await readApp(root));
  const part = (name, file = 'parts') => code.exported(`${root}/src/${file}.jsx`, name);

  expect([part('Slow'), part('Outer'), part('Who', 'who'), part('Listing')].map(one => whyOnServer(one, code))).toEqual(
    [
      'it is an async Server Component',
      'it is a Server Component: it renders the async Slow',
      'it is a Server Component: it imports next/headers',
      undefined,
    ],
  );
  expect(['Listing', 'Shared', 'Unused'].filter(name => isOnlyUsedOnServer(part(name), code))).toEqual(['Listing']);
});
