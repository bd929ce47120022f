import test from 'ava';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { load } from '../../dist/lib/runtime/load.js';
import { Stepper } from '../../dist/lib/runtime/stepper/stepper.js';
import { FIXTURES } from '../support/fixtures.js';
import { program } from '../support/programs.js';

const stepperFor = (source, language, options) =>
  new Stepper(load(source, LANGUAGES[language]).program, source, options);
const start = (language, text, options) => stepperFor(program(language, text), language, options);

function go(stepper, ...motions) {
  for (const motion of motions) {
    stepper.move(motion);
    while (stepper.resume() === 'running');
  }
  return stepper.state;
}

const where = ({ stack }) => stack.map(({ call = 'main', place }) => `${call}:${place?.line}`);
const variables = ({ stack }) => stack[0].variables.map(({ name, value }) => `${name}=${value}`);
const dialogue = ({ transcript }) => transcript.map(({ text }) => text).join('');

const FACTORIAL =
  '<FUNCTION> fat(n) | <SE> [n <= 1] | RETORNA 1 | </SE> | RETORNA n * fat(n - 1) | </FUNCTION> | <MAIN> | r(fat(3)) | << r | </MAIN>';

test('every fixture prints its output, and each step back gives the state that was there', (t) => {
  for (const { name, source, language, input, output } of FIXTURES) {
    let printed = '';
    const onExchange = ({ kind, text }) => (printed += kind === 'output' ? text : '');
    const stepper = stepperFor(source, language, { tableRows: 3, onExchange });
    for (const line of [...input.split('\n'), undefined]) stepper.answer(line);
    const states = [stepper.state];
    while (states.length < 12 && stepper.status === 'paused') states.push(go(stepper, 'into'));
    states.pop();
    while (states.length > 0) t.deepEqual(go(stepper, 'back'), states.pop(), name);
    t.false(stepper.state.canGoBack);
    printed = '';
    t.deepEqual([go(stepper, 'continue').status, printed], ['ended', output], name);
  }
});

test('a recursion shows each call with its arguments, and each result on the way out', (t) => {
  const stepper = start('val', FACTORIAL);
  t.deepEqual(stepper.setBreakpoints([3, 7, 99]), [3, 8, undefined]);
  const deepest = go(stepper, 'continue');
  t.deepEqual(where(deepest), ['fat(n = 1):3', 'fat(n = 2):5', 'fat(n = 3):5', 'main:8']);
  t.like(deepest, { reason: 'breakpoint', test: { line: 2, outcome: true } });
  t.deepEqual(structuredClone(deepest), deepest);
  t.like(go(stepper, 'out'), {
    reason: 'return',
    stack: [{ call: 'fat(n = 2)', returned: [{ call: 'fat(n = 1)', value: '1' }] }],
  });
  t.deepEqual(where(go(stepper, 'over', 'over')), ['main:8']);
  t.like(go(stepper, 'over').stack[0], {
    variables: [{ name: 'r', value: '6', changed: true }],
    returned: [{ call: 'fat(n = 3)', value: '6' }],
  });
  t.deepEqual(go(stepper, 'reverse'), deepest);
  t.false(go(stepper, 'reverse').canGoBack);
});

test('stepping over passes a call, but not a breakpoint in it', (t) => {
  const stepper = start('val', FACTORIAL);
  t.deepEqual(where(go(stepper, 'over')), ['main:9']);
  stepper.setBreakpoints([2]);
  t.deepEqual(where(go(stepper, 'reverse', 'reverse', 'reverse', 'reverse', 'over')), [
    'fat(n = 3):2',
    'main:8',
  ]);
});

test('a line is one stop, however much it does, and a loop stops once a round', (t) => {
  const stepper = start('bfs', 'int _a, _b, _s = 1; | for (_a, 2, _s) { | _b = _b + 1; | }');
  const lines = [];
  for (let state = stepper.state; state.status === 'paused'; state = go(stepper, 'into'))
    lines.push(state.stack[0].place.line);
  t.deepEqual(lines, [2, 3, 4, 3, 4, 3]);
  t.deepEqual(variables(stepper.state), ['_a=2', '_b=2', '_s=1']);
});

test("a block's variables end with it", (t) => {
  const stepper = start(
    'bfs',
    'int _x = 1; | if (true) { | str _x = "a"; | SysOut(_x); | } | SysOut(_x);',
  );
  t.deepEqual(variables(go(stepper, 'into', 'into', 'into')), ['_x=1', `_x'="a"`]);
  t.is(stepper.lookUp('_x', 0).value, '"a"');
  t.deepEqual(variables(go(stepper, 'into')), ['_x=1']);
});

test('vectors have indexes, and the element that was set is marked', (t) => {
  const stepper = start('val', 'm = [[1, 2], [3, 4]] | i(1) | m[i][0] = 9 | m[0] = m', {
    tableRows: 1,
  });
  const { stack, table } = go(stepper, 'into', 'into', 'into');
  t.like(stack[0].variables[0].vector.elements, [
    { name: '[0]', changed: false },
    {
      changed: true,
      vector: { elements: [{ name: '[0]', value: '9', changed: true }, { changed: false }] },
    },
  ]);
  t.like(table, [{ change: 'm[1][0] = 9', cells: [{ marked: '((1, 2), (*9, 4))' }] }]);
  t.deepEqual(
    ['m[i][1]', 'm[2]', 'i[0]', 'm[]', 'x'].map((it) => stepper.lookUp(it, 0)?.value),
    ['4', ...Array(4).fill(undefined)],
  );
  t.is(go(stepper, 'into').status, 'ended');
});

test('a state is small, however large the vectors and deep the calls', (t) => {
  const stepper = start(
    'bfs',
    'function void _f(int _n) { | _f(_n + 1); | } | function main() { | array int _v[50000]; | _v[49999] = 7; | _f(0); | }',
  );
  const { stack, problem } = go(stepper, 'continue');
  t.deepEqual([problem.code, stack.length, stack[0].depth], ['call-depth', 50, 10_000]);
  const { vector } = stepper.calls(10_000, 5)[0].variables[0];
  t.deepEqual([vector.length, vector.elements.length], [50_000, 100]);
  t.like(stepper.elements(vector.reference, 49_999, 5), [{ name: '[49999]', value: '7' }]);
});

test('going back takes back output and answers, and keeps the answers for next time', (t) => {
  const stepper = start('val', '>> a("A: ") | << a * 2');
  t.like(go(stepper, 'continue'), { status: 'reading', transcript: [{ text: 'A: ' }] });
  stepper.answer('4');
  t.is(stepper.resume(), 'ended');
  t.is(dialogue(go(stepper, 'back')), 'A: 4\n');
  const first = go(stepper, 'back');
  t.deepEqual([dialogue(first), first.answersAhead], ['', ['4']]);
  t.is(dialogue(go(stepper, 'continue')), 'A: 4\n8\n');
  go(stepper, 'reverse');
  stepper.forgetAnswers();
  t.is(go(stepper, 'continue').status, 'reading');
  stepper.pause();
  t.is(stepper.status, 'paused');
  stepper.answer('5');
  t.is(dialogue(go(stepper, 'continue')), 'A: 5\n10\n');
});

test('an endless loop runs in slices, keeps only its latest output and rows, and can be paused', (t) => {
  const stepper = start(
    'blank',
    `var n = 0 | loop (1) | n = n + 1 | show "${'x'.repeat(999)}" | endloop`,
    { tableRows: 10 },
  );
  stepper.move('continue');
  t.is(stepper.resume(), 'running');
  stepper.pause();
  t.is(stepper.resume(), 'paused');
  const paused = stepper.state;
  t.deepEqual([dialogue(paused).length, paused.table.length], [100_000, 10]);
  t.deepEqual(go(stepper, 'into', 'back'), paused);
});

test('an error leaves the state in which it happened, one step from the one before', (t) => {
  const stepper = start(
    'val',
    '<FUNCTION> f(n) | n(n - 1) | RETORNA 1 / n | </FUNCTION> | <MAIN> | << f(1) | </MAIN>',
  );
  const failed = go(stepper, 'continue');
  t.like(failed, { status: 'failed', problem: { code: 'division-by-zero' } });
  t.deepEqual([where(failed), variables(failed)], [['f(n = 1):3', 'main:6'], ['n=0']]);
  const before = go(stepper, 'back');
  t.deepEqual([before.status, before.problem, where(before)], ['paused', undefined, where(failed)]);
});

test('a program with no code has ended', (t) => {
  t.like(go(start('blank', '// nada'), 'into', 'back'), { status: 'ended', canGoBack: false });
});

const GROWING =
  '<FUNCTION> f(v, n) | v[v.TAM] = n | v[0] = v[0] + n | RETORNA n * 2 | </FUNCTION> | <MAIN> | v(0, 0) | <RT> [i(0); i < 1500; i++] | x = f(v, i) + f(v, 1) | << x | </RT> | </MAIN>';

test('a step back late in a run takes one step of work', (t) => {
  const stepper = start('val', GROWING, { tableRows: 5 });
  const end = go(stepper, 'continue');
  for (let count = 0; count < 500; count++) {
    stepper.move('back');
    t.is(stepper.resume(1), 'paused');
  }
  t.deepEqual(go(stepper, 'continue'), end);
});

test('going back gives the states that were there, also past what can be undone', (t) => {
  const stepper = start('val', GROWING, { tableRows: 5 });
  const states = new Map();
  const steps = 6500;
  for (let at = 1; at <= steps; at++) {
    stepper.move('into');
    while (stepper.resume() === 'running');
    if (at % 97 === 0) states.set(at, stepper.state);
  }
  for (let at = steps - 1; at > 0; at--) {
    stepper.move('back');
    while (stepper.resume() === 'running');
    if (states.has(at)) t.deepEqual(stepper.state, states.get(at), `step ${at}`);
  }
});
