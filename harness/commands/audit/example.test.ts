import path from 'node:path';
import {expect, test} from 'vitest';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {lockstep} from '../../cli/testing/lockstep.js';
import {folderWith} from '../../case/testing/folder.js';

const SHOP = path.join(PACKAGE_ROOT, 'examples/shop');

test('the example app: four classic changes are explained, two rule breaks are not compiled, the rest is quiet', async () => {
  const out = folderWith({});
  const {status, json} = await lockstep(
    SHOP,
    'audit',
    'src',
    '--seed',
    '1',
    '--runs',
    '2',
    '--jobs',
    '1',
    '--out',
    out,
    '--json',
  );
  const named = verdict => json.components.filter(row => row.verdict === verdict);

  expect(status).toBe(1);
  expect(named('same').map(({name}) => name)).toEqual([
    'CheckoutForm',
    'StockBadge',
    'ProductCard',
    'ProductTable',
    'SearchBox',
    'CartProvider',
  ]);
  expect(named('uncompiled')).toMatchObject([
    {name: 'RenderCounter', line: 6, reason: 'Cannot access refs during render'},
    {name: 'SalePrice', line: 5, reason: 'This value cannot be modified'},
  ]);
  expect(named('differs').map(({name}) => name)).toEqual([
    'BestSellers',
    'GiftCardForm',
    'PriceTrend',
    'ShippingWeight',
  ]);
  for (const {name, file, finding} of named('differs')) {
    expect(finding.culprits).toMatchObject([{name, file, optOut: {text: expect.stringContaining(`function ${name}`)}}]);
    expect(finding.source.split('\n').length).toBeLessThan(16);
  }

  // From another folder, so that the wrapper comes from what the case records.
  const replay = await lockstep(out, 'replay', path.resolve(SHOP, named('differs')[1].finding.file), '--json');
  expect(replay.json.cases).toMatchObject([
    {verdict: 'differs', differences: [{message: expect.stringContaining('A gift for')}]},
  ]);
});
