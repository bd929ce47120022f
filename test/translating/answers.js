import test from 'ava';
import { lines, printsAlike, translated } from '../support/translating.js';

const builtIn = (from, text, input) => translated(from, text, 'krauts', { input });

const SENTINEL =
  '#Le (a) | #Enquanto (a >> 0) | #Se (a >> 9) | #Le (b) | #Imprime ($b) | #Fimse | #Le (a) | #Fimenquanto';

test('each read gets only its own answers', (t) =>
  t.is(
    builtIn('gb', SENTINEL, '1 2 0').text,
    lines(
      'new aCount',
      'new a',
      'atr a 1 ~ answer: 1',
      'new b',
      'while gt a 0',
      '    if gt a 9',
      '        ~ in place of a read that the given answers never lead to',
      '        atr b 0',
      '        prt b',
      '    fi',
      '    ~ in place of a read: its answers, one each time round',
      '    atr aCount add aCount 1',
      '    atr a 2',
      '    if eq aCount 2',
      '        atr a 0',
      '    fi',
      'done',
    ),
  ));

test('the answers are still read in order', (t) => {
  const many = Array.from({ length: 100 }, (_, at) => `10 ${at}`).join('\n');
  for (const input of ['0', '10 7 0', '10 7 3 11 7 12 8 0 99', `${many} 0`])
    printsAlike(t, builtIn('gb', SENTINEL, input), [input]);
});

test("a read in a loop's test, or whose value is dropped, takes its turn", (t) => {
  const inTest = 'loop (ask > 0) | show ask | endloop';
  printsAlike(t, builtIn('blank', inTest, '1 5 2 6 0'), ['1 5 2 6 0']);
  const dropped =
    'function int _le() { int _x; SysIn(_x); return _x; } function main() { for (0, 2) { _le(); SysOut(_le()); } }';
  printsAlike(t, builtIn('bfs', dropped, '1 2 3 4'), ['1 2 3 4']);
});

test('one read may take numbers and texts', (t) => {
  const [source, input] = ['<RT> [i(0); i < 3; i++] | >> a | << a | </RT>', '1\nAna\n2,5'];
  printsAlike(t, builtIn('val', source, input), [input]);
});

test('the translation stops where the answers end, or do not fit', (t) => {
  const failing = (input) => builtIn('gb', SENTINEL, input).found();
  t.regex(failing('10 7').output, /^7\nError: the input ended/);
  t.regex(failing('10 7 10 x').output, /^7\nError: .*found x/);
  t.is(failing('10 7').diagnostics.length, 1);
});

test('only a long run before the last read makes a read list all the answers', (t) => {
  const busy = 'var i = 0 | loop (i < 150000) | i = i + 1 | endloop';
  const reads = 'var k = 0 | loop (k < 2) | show ask - ask | k = k + 1 | endloop';
  const [before, after] = [`${busy} | ${reads}`, `${reads} | ${busy}`].map((text) =>
    builtIn('blank', text, '71 1 72 3'),
  );
  t.deepEqual(
    [before, after].map(({ text }) => text.match(/atr \w+ 71/g).length),
    [2, 1],
  );
  for (const translation of [before, after]) printsAlike(t, translation, ['71 1 72 3']);
});

const FIBONACCI =
  '<FUNCTION> fib(n) | <SE> [n < 2] | RETORNA n | </SE> | RETORNA fib(n - 1) + fib(n - 2) | </FUNCTION> | <MAIN> | >> nome | >> n | << nome | << fib(n) | </MAIN>';

test('a recursion on a whole answer needs no stack, and one on a fraction is still right', (t) => {
  const whole = builtIn('val', FIBONACCI, 'Ana\n10');
  t.regex(whole.text, /~ path has a digit/);
  t.notRegex(whole.text, /Stack|whole number|55/);
  printsAlike(t, whole, ['Ana\n10']);
  printsAlike(t, builtIn('val', FIBONACCI, 'Ana\n4.3'), ['Ana\n4.3']);
});
