// Shapes that random statements seldom make: square roots, reads in loops, searches and recursions.
// Each gives the lines of one statement, or nothing if the language cannot say it. One that needs a
// function adds its lines to the generator's `shapeDefinitions`.

const fresh = (g, stem) => `${g.dialect.prefix ?? ''}${stem}${++g.serial}`;
const when = (g, test, body) => g.dialect.conditional([[test, body]]);
const show = (g, ...parts) => g.dialect.print(parts, g);
const step = (g, name) => g.dialect.assign(name, g.dialect.operation('+', name, '1'), g);

function counting(g, limit, bodyOf) {
  const { declare, loop, operation } = g.dialect;
  const counter = fresh(g, 'c');
  return [
    ...declare(counter, '0', 'number', g),
    ...loop(operation('<', counter, limit), [...bodyOf(counter), ...step(g, counter)]),
  ];
}

function define(g, kind, bodyOf) {
  const [name, parameter] = [fresh(g, 'g'), fresh(g, 'n')];
  const parameters = [{ name: parameter, kind: 'number' }];
  g.shapeDefinitions.push(
    ...g.dialect.define(
      { name, kind, parameters },
      bodyOf(parameter, (arg) => `${name}(${arg})`),
    ),
  );
  return name;
}

/** The root is only printed: arithmetic on it could magnify the difference that `precision` allows. */
function squareRoot(g) {
  if (!g.dialect.dynamic) return undefined;
  const { declare, conditional, operation } = g.dialect;
  const name = fresh(g, 'r');
  const root = (of) => `(${of} ^ ${g.pick(['0.5', '(1 / 2)'])})`;
  const test = () =>
    operation(g.pick(['<', '>', '<=', '>=', '==', '!=']), name, g.pick(['0', '1']));
  return [
    ...declare(name, g.chance(3) ? g.edge('number') : g.expression('number'), 'number', g),
    ...g.option(
      () => show(g, root(name)),
      () => show(g, root(`(${name} X ${name} + ${g.expression('number', 1)})`)),
      () => [`${name}(${root(name)})`, ...show(g, name)],
      () => conditional([test(), test(), undefined].map((it) => [it, show(g, root(name))])),
      () => counting(g, '3', () => [...show(g, root(name)), `${name}(${name} - 2)`]),
      () => counting(g, root(`(${g.small()} X 4)`), (counter) => show(g, counter)),
    ),
  ];
}

function readsInLoop(g) {
  if (g.readKind !== 'number') return undefined;
  const { declare, operation, read, print } = g.dialect;
  const name = fresh(g, 'r');
  return [
    ...declare(name, '0', 'number', g),
    ...counting(g, String(g.below(4)), () => [
      ...read(name, g),
      ...when(g, operation('>', name, g.pick(['0', '50'])), read(name, g)),
      ...(print ? show(g, name) : [`#Imprime ($${name})`]),
    ]),
  ];
}

/** A jump beside a variable that tells of it, or only seems to. */
function search(g) {
  const { declare, assign, operation, negate, truths, leave } = g.dialect;
  if (!leave) return undefined;
  const found = fresh(g, 'f');
  const kind = g.pick(['bool', 'number']);
  const [rest, other] = kind === 'bool' ? truths : [g.pick([negate('1'), '0']), '5'];
  const mark = (counter) =>
    assign(found, g.pick([other, other, kind === 'bool' ? other : counter, rest]), g);
  const hit = (counter) => operation('==', counter, g.small());
  const round = (counter) => [
    ...(g.chance(6) ? when(g, hit(counter), mark(counter)) : []),
    ...when(
      g,
      hit(counter),
      g.option(
        () => [...mark(counter), ...leave],
        () => when(g, g.expression('bool', 1), [...mark(counter), ...leave]),
      ),
    ),
    ...show(g, counter),
  ];
  const nested = () => [
    ...counting(g, '3', round),
    ...(g.chance(4) ? [] : when(g, operation('!=', found, rest), leave)),
  ];
  return [
    ...declare(found, g.chance(6) ? g.expression(kind, 1) : rest, kind, g),
    ...counting(g, '3', g.chance(3) ? nested : round),
    ...show(g, found),
  ];
}

/** A function that returns from a loop, whose result may replace its own argument. */
function searchFunction(g) {
  const { declare, assign, operation, negate, truths, giveBack } = g.dialect;
  if (!giveBack) return undefined;
  const kind = g.pick(['number', 'bool']);
  const result = (...more) => g.pick(kind === 'bool' ? truths : [negate('1'), '0', ...more]);
  const name = define(g, kind, (n) => [
    ...(g.chance(2) ? when(g, operation('<', n, '1'), giveBack(result(n))) : []),
    ...counting(g, '3', (counter) => [
      ...when(g, operation('==', counter, n), giveBack(result(counter, counter))),
      ...show(g, counter),
    ]),
    ...giveBack(result()),
  ]);
  const arg = fresh(g, 'a');
  return [
    ...declare(arg, g.chance(2) ? g.small() : String(g.below(5)), 'number', g),
    ...(kind === 'bool'
      ? show(g, `${name}(${arg})`)
      : [...assign(arg, `${name}(${arg})`, g), ...show(g, arg)]),
  ];
}

/** `recur` gives a call with a smaller argument. */
function recursion(g, kind, bodyOf) {
  const { declare, operation, giveBack, call, read, dynamic } = g.dialect;
  if (!giveBack) return undefined;
  const name = define(g, kind, (n, self) => [
    ...when(
      g,
      operation(g.pick(['<', '<=']), n, g.pick(['1', '2'])),
      giveBack(kind && g.pick([n, '1'])),
    ),
    ...bodyOf(n, () => self(operation('-', n, g.pick(['1', '1', '2'])))),
  ]);
  const arg = fresh(g, 'a');
  const start = dynamic && g.chance(5) ? '3.3' : String(g.below(5));
  return [
    ...declare(arg, start, 'number', g),
    ...(g.readKind === 'number' && g.chance(2) ? read(arg, g) : []),
    ...when(
      g,
      operation('<', arg, '6'),
      kind ? show(g, `${name}(${arg})`) : call(`${name}(${arg})`),
    ),
  ];
}

const maybeShow = (g, value) => (g.chance(2) ? show(g, value) : []);

const oneCall = (g) =>
  recursion(g, 'number', (n, recur) => {
    const { declare, operation, giveBack } = g.dialect;
    const back = fresh(g, 'b');
    const combined = (result) => giveBack(operation(g.pick(['+', '*', '-']), n, result));
    return [
      ...maybeShow(g, n),
      ...g.option(
        () => combined(recur()),
        () => [...declare(back, recur(), 'number', g), ...show(g, n), ...combined(back)],
      ),
    ];
  });

const twoCallsThatAdd = (g) =>
  recursion(g, 'number', (n, recur) => {
    const sum = g.dialect.operation('+', recur(), recur());
    return g.dialect.giveBack(g.chance(3) ? g.dialect.operation('+', sum, n) : sum);
  });

const callsThatPrint = (g) =>
  recursion(g, undefined, (n, recur) => [
    ...g.several(1, 2, () => [...maybeShow(g, n), ...g.dialect.call(recur())]).flat(),
    ...maybeShow(g, n),
  ]);

export const NUMBER_SHAPES = [
  squareRoot,
  readsInLoop,
  search,
  searchFunction,
  oneCall,
  twoCallsThatAdd,
  callsThatPrint,
];
