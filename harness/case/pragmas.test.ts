import fc from 'fast-check';
import {expect, test} from 'vitest';
import {InputError} from './errors.js';
import {readHeader} from './header.js';
import {noPragmas, readPragmas, withPragmas} from './pragmas.js';
import {parseToken, printToken} from './token.js';

const read = source => readPragmas({path: 'a.jsx', source});
const SEEDED = {seed: 1, numRuns: 300};

test("reads React's fixture pragmas in each of their forms", () => {
  expect(read('// @a @b:false @mode:"all" @c:{"d": [1, "@e f"]} @old(infer) @g:null\nlet x;').fixture).toEqual({
    a: true,
    b: false,
    mode: 'all',
    c: {d: [1, '@e f']},
    old: 'infer',
    g: null,
  });
});

test('reads any leading comment, and none after the code starts', () => {
  const source =
    '/* @strict */\n/**\n * Words. @react >=19 <20\n */\n// @fails oxc * (render, crash)\nlet x;\n// @build production';
  expect(read(source)).toEqual({
    ...noPragmas(),
    strict: true,
    react: '>=19 <20',
    fails: [{subject: 'oxc', range: '*', checks: ['render', 'crash']}],
  });
});

test('a mention is no pragma', () => {
  expect(read('// Fails on babel@1.0.0 with @react-aria/focus, and the @build is fine.')).toEqual(noPragmas());
});

test.each([
  '@react soon',
  '@build fast',
  '@node newest',
  '@fails babel',
  '@fails vue * (render)',
  '@recorded {"react":19}',
  '@lockstep x',
])('refuses %s with its line', pragma =>
  expect(() => read(`// Words.\n// ${pragma}\n`)).toThrow(/^a\.jsx:2: @\w+: it takes/),
);

test('writing keeps the other comments, with fixture pragmas on line 1', () => {
  const source = '/*\n * Words.\n * @strict */\n// @react >=19\nlet x;\n';
  expect(withPragmas(source, noPragmas())).toBe('/*\n * Words.\n * */\nlet x;\n');
  expect(withPragmas('// Words.\nlet x;', {...noPragmas(), fixture: {a: true}, strict: true})).toBe(
    '// @a\n// Words.\n// @strict\nlet x;',
  );
});

const name = fc.stringMatching(/^[a-z][a-z-]{0,8}$/);
const text = fc.oneof(fc.string({unit: 'binary'}), fc.constantFrom(' @a b', '*/', '\u2028', '"', '\\'));
const range = fc.constantFrom('*', '>=19', '>=18.2.0 <19.0.0', '1.0.0 || >=19.1.0-rc.1');
const pragmas = fc.record(
  {
    fixture: fc.dictionary(fc.stringMatching(/^enable[A-Z]\w{0,5}$/), fc.oneof(fc.boolean(), text, fc.array(text))),
    fails: fc.array(
      fc.record({subject: fc.constantFrom('babel', 'react'), range, checks: fc.array(name, {minLength: 1})}),
    ),
    avoid: fc.array(name),
    repair: fc.array(name),
    react: range,
    build: fc.constant('production'),
    strict: fc.constant(true),
    recorded: fc.record({compiler: text, aliases: fc.dictionary(name, text)}, {requiredKeys: []}),
    report: fc.constant('facebook/react#1'),
  },
  {requiredKeys: ['fixture', 'fails', 'avoid', 'repair']},
);

test('pragmas survive a round trip, and so does the code', () => {
  fc.assert(
    fc.property(pragmas, fc.constantFrom('', '// Words.\n', '// @old\n'), (written, header) => {
      const source = withPragmas(`${header}let x;\n`, written);
      expect(read(source)).toEqual(written);
      expect(readHeader(source).body).toBe('let x;\n');
    }),
    SEEDED,
  );
});

function valueOrClearError(parse) {
  try {
    expect(parse()).toBeTypeOf('object');
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
  }
}

test('any header gives pragmas or a clear error', () => {
  const piece = fc.oneof(
    text,
    fc.constantFrom('// ', '/*', '\n', '@fails ', '@react ', '@recorded ', '@constructor', ':', '('),
  );
  fc.assert(
    fc.property(fc.array(piece), pieces => valueOrClearError(() => read(`// ${pieces.join('')}`))),
    SEEDED,
  );
});

test('tokens survive a round trip, and any text is a token or a clear error', () => {
  const token = fc.record({
    target: fc.constantFrom('compiler', 'ssr', 'fullstack'),
    seed: fc.maxSafeNat(),
    index: fc.nat(),
    hash: fc.stringMatching(/^[0-9a-f]{6}$/),
  });
  fc.assert(
    fc.property(token, text, fc.nat(20), (value, noise, at) => {
      const printed = printToken(value);
      expect(parseToken(printed)).toEqual(value);
      valueOrClearError(() => parseToken(printed.slice(0, at) + noise + printed.slice(at)));
    }),
    SEEDED,
  );
  expect(() => parseToken('compiler:1:2:$(id)')).toThrow(/not a token/);
});
