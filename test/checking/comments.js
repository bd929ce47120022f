import test from 'ava';
import { translate } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { program } from '../support/programs.js';
import { assertFormats } from '../support/properties.js';

// Each gap reads its program again, so several short ones cost far less than a long one.
const BFS = [
  'function int _f ( int _a , array int _b [ ] ) { return _g ( ) + _f ( 1 , _b ) ; }',
  ...[
    'int _c = ( 1 + _a ) * ( 2 ) , _d ; array int _e [ 2 ] = { 1 , - 2 } ;',
    'for ( _c = 0 , 3 ) { if ( not ( true ) or _a < 1 ) { break ; } }',
    'if ( _a ) { } elif ( false ) { _b [ ( 0 ) ] = ( ( 1 ) ) ; } else { }',
    'if ( _a ) { break ; } elif ( _b ) { } else { SysIn ( _b [ 0 ] , _d ) ; }',
    'while ( false ) { } while ( true ) { SysOut ( ) ; } return 0 ;',
  ].map((body) => `function main ( ) { ${body} }`),
];
const VAL =
  '<FUNCTION> f ( a , b ) \n RETORNA - ( a + 1 ) X ( b ) \n </FUNCTION> \n <MAIN> \n v ( 1 , [ 2 ] ) \n v [ 0 ] = f ( 1 , v .TAM ) \n << n ( "?" ) \n >> n \n <RT> [ i ( 0 ) ; i < 2 ; i ++ ] \n <SE> [ ! i E vdd ] \n << i \n </SE> \n <ESE> [ i = 1 ] \n >> i \n </ESE> \n </RT> \n </MAIN>';

/** How many names, values and keywords stand before each comment. */
function placesOfComments(source, language) {
  const tokens = LANGUAGES[language].tokenize(source);
  const words = tokens.filter(
    ({ type, text }) => type !== 'comment' && /\w/.test(text) && !/^(or|E|X)$/.test(text),
  );
  return tokens
    .filter(({ type }) => type === 'comment')
    .map(({ offset }) => words.filter((word) => word.offset < offset).length);
}

function staysInEveryGap(t, language, text, comments) {
  const tokens = text.split(' ');
  for (let at = 0; at <= tokens.length; at++) {
    for (const [first, second = ''] of comments) {
      const source = tokens
        .toSpliced(at + 1, 0, second)
        .toSpliced(at, 0, first)
        .join(' ');
      t.deepEqual(
        placesOfComments(assertFormats(source, language), language),
        placesOfComments(source, language),
        source,
      );
    }
  }
}

test('BFS: a comment stays in any gap between tokens, alone or beside another', (t) => {
  const [trailing, alone] = ['# aqui\n', '\n# ali\n'];
  for (const text of BFS)
    staysInEveryGap(t, 'bfs', text, [
      [trailing],
      [alone],
      [trailing, trailing],
      [trailing, alone],
      [alone, trailing],
      [trailing + alone],
    ]);
});

test('VAL: a closed comment stays in any gap between tokens', (t) =>
  staysInEveryGap(t, 'val', VAL, [['# aqui #'], ['# um # # dois #', '# três #']]));

const LAYOUTS = [
  ['bfs', 'int _base = 4, # em metros |     _lado; # depois'],
  ['bfs', '_preco = |     # sem imposto |     _custo * 2 + # margem |     _frete;'],
  ['bfs', 'while ( |     _i < 3 and # ainda há |     # e não achou |     not _achou | ) { | }'],
  ['bfs', 'array int _m[4] = { |     1, 0, # primeira linha |     0, 1 |     # fim | };'],
  ['bfs', 'return # nada |     0;'],
  ['val', 'dias(31 # jan #, 28 # fev #)'],
  ['val', '<SE> [a > 1 # alto # E (b OU # raro # c)] | </SE>'],
  ['val', '<< idade("Idade?") ## pergunta | ## a resposta é um exemplo | >> 18'],
];

for (const [language, text] of LAYOUTS) {
  test(`${language} keeps ${text}`, (t) => {
    const source = program(language, `    ${text.replaceAll(' | ', ' |     ')}`);
    t.is(assertFormats(source, language), source);
  });
}

test('a comment before a comma, an operator or a brace moves past it', (t) => {
  t.is(
    assertFormats(
      program('bfs', 'if (_a # um | and _b) # dois | { _f(1 # três | , 2) # quatro | ; }'),
      'bfs',
    ),
    program(
      'bfs',
      '    if ( |         _a and # um |         _b |     ) { # dois |         _f( |             1, # três |             2 |         ); # quatro |     }',
    ),
  );
});

test('a translation keeps each comment beside its variable or above its statement', (t) => {
  const source = program(
    'bfs',
    'int _a = 1, # base | # em metros | _b = 2; # lado | SysOut(_a * # área | _b);',
  );
  t.is(
    translate(source, { from: 'bfs', to: 'blank' }).text,
    'var a = 1 // base\n// em metros\nvar b = 2 // lado\n// área\nshow a * b\n',
  );
});

test('a branch keeps its comment where the one before it ends with no line of its own', (t) => {
  for (const [language, text, formatted] of [
    [
      'val',
      '<SE> [1] | << 1 | </SE> <ESE> [2] ## dois | << 2 | </ESE>',
      /^ {4}<ESE> \[2\] ## dois$/m,
    ],
    [
      'blank',
      'if (1) |   if (2) |     show 1 | else |   // resto |   show 2',
      /^else\n {4}\/\/ resto\n {4}show 2$/m,
    ],
  ])
    t.regex(assertFormats(program(language, text), language), formatted);
});
