// Vectors and matrices that loops fill, and near misses of them. Each gives a statement's lines.

const fresh = (g, stem) => `${g.dialect.prefix ?? ''}${stem}${++g.serial}`;
const maybe = (g, oneIn, lines) => (g.chance(oneIn) ? lines() : []);
const when = (g, test, body, otherwise) =>
  g.dialect.conditional([[test, body], ...(otherwise ? [[undefined, otherwise]] : [])]);
const counting = (header, body) => [`<RT> [${header}]`, ...body, '</RT>'];
const through = (i, limit, body) => counting(`${i}(0); ${i} < ${limit}; ${i}++`, body);

/** A variable with a small number: typed in, worked out or written. */
function count(g) {
  const name = fresh(g, 'n');
  const lines =
    g.readKind === 'number' && g.chance(2)
      ? g.dialect.read(name, g)
      : g.dialect.declare(
          name,
          g.pick(['3', '2', '0', g.small(), `${g.small()} + 1`]),
          'number',
          g,
        );
  return [name, lines];
}

/** The loop that appends to `vector`, which has `first` elements, and whatever may spoil it. */
function filling(g, vector, first, bound, valueAt) {
  const i = fresh(g, 'i');
  const start = g.pick([0, 0, 1, first]);
  const shift = first - start;
  const byCounter = shift === 0 ? i : `${i} ${shift < 0 ? '-' : '+'} ${Math.abs(shift)}`;
  const append = () => [`${vector}[${vector}.TAM](${valueAt(i)})`];
  const store = g.chance(3) ? append : () => [`${vector}[${byCounter}](${valueAt(i)})`];
  const body = g.option(
    store,
    store,
    store,
    () => when(g, `${i} % 2 = 0`, store(), store()),
    () => when(g, `${i} % 2 = 0`, append()),
    () => [...store(), ...store()],
    () => [
      ...store(),
      ...g.pick([[`<< ${vector}.TAM`], [`<< ${vector}`], [`<< ${vector}[0]`], append()]),
    ],
  );
  const test = `${i} ${g.pick(['<', '<', '<='])} ${bound}${g.chance(10) ? ` E ${i} < 2` : ''}`;
  return counting(`${i}(${start}); ${test}; ${i}++`, body);
}

function filledVector(g) {
  const [n, setup] = count(g);
  const [v, alias, k] = [fresh(g, 'v'), fresh(g, 'w'), fresh(g, 'k')];
  const first = g.pick([0, 0, 2]);
  const made = [
    `${v}(${first ? '4, 5' : ''})`,
    ...maybe(g, 8, () => [`${alias}(${v})`, `<< ${alias}`]),
  ];
  const bound = g.pick([n, n, '3', `${n} + 1`, `${n} - 1`, '2.5']);
  return [
    ...(g.chance(4) ? [...made, ...setup] : [...setup, ...made]),
    ...filling(g, v, first, bound, (i) => g.pick([`${i} X 2`, g.expression('number', 1)])),
    ...maybe(g, 6, () => [`${n}(${n} + 1)`]),
    ...maybe(g, 6, () => [`${v}[${v}.TAM](9)`]),
    ...maybe(g, 4, () => through(k, g.pick([n, `${v}.TAM`]), [`${v}[${k}](${k} + 1)`])),
    ...maybe(g, 3, () => [
      `${alias}()`,
      ...filling(g, alias, 0, `${v}.TAM`, String),
      `<< ${alias}`,
    ]),
    ...g.pick([[`<< ${v}`], [`<< ${v}.TAM`], through(k, `${v}.TAM`, [`<< ${v}[${k}]`])]),
  ];
}

function madeMatrix(g, m) {
  const [i, row, other] = [fresh(g, 'i'), fresh(g, 'r'), fresh(g, 'r')];
  if (g.chance(4))
    return g.pick([
      [`${m} = [[1, 2], [${g.expression('number', 1)}, 4], [5, 6]]`],
      [`${m} = [[1, 2, 3], [4, 5]]`],
      [
        `${row}(1, 2)`,
        `<< ${row}`,
        `${other}(3, ${row}[0])`,
        `${m}(${other}, ${row})`,
        `${row}[1](7)`,
      ],
      [`${row}(1, 2)`, `${m}(${row}, ${row})`],
    ]);
  const [[height, readHeight], [width, readWidth]] = [count(g), count(g)];
  const fill = (vector) =>
    filling(g, vector, 0, g.pick([width, width, '2', `${i} + 1`]), (j) => `${i} X 10 + ${j}`);
  const put = `${m}[${g.pick([i, `${m}.TAM`])}]`;
  const round = g.option(
    () => [`${row}()`, ...fill(row), `${put}(${row})`],
    () => [`${row}()`, `${put}(${row})`, ...fill(row)],
    () => [`${put}([])`, ...fill(`${m}[${i}]`)],
    () => [`${put}([${i}, 7])`],
  );
  return [
    ...readHeight,
    ...(g.chance(3) ? [`${m}()`, ...readWidth] : [...readWidth, `${m}()`]),
    ...through(i, g.pick([height, '2']), [
      ...round,
      ...maybe(g, 8, () => [`${width}(2)`]),
      ...maybe(g, 6, () => [`<< ${m}[0]`]),
    ]),
    ...maybe(g, 8, () => [`${g.pick([height, width])}(1)`]),
  ];
}

function matrix(g) {
  const [m, i, j, row, last] = ['m', 'i', 'j', 'r', 'r'].map((stem) => fresh(g, stem));
  const eachRow = (body) => through(i, `${m}.TAM`, body);
  const use = () =>
    g.pick([
      [`<< ${m}`],
      eachRow(through(j, `${m}[${i}].TAM`, [`<< ${m}[${i}][${j}]`])),
      eachRow([
        `${row}(${m}[${i}])`,
        ...through(j, `${row}.TAM`, [`${row}[${j}](${row}[${j}] + 1)`]),
      ]),
      eachRow([...when(g, `${i} > 0`, [`<< ${last}`]), `${last}(${m}[${i}])`]),
      when(g, `${m}.TAM > 1`, [`${row}(${m}[0])`, `${m}[0](${m}[1])`, `${m}[1](${row})`]),
      when(g, `${m}.TAM > 0`, [`${i}(0)`, `${row}(${m}[${i}])`, `${i}(1)`, `<< ${row}`]),
    ]);
  return [...madeMatrix(g, m), ...use(), ...use()];
}

/** Lookups and stores at neighbouring places, some of which change what an earlier lookup found. */
function neighbours(g) {
  const { dialect } = g;
  const [v, i, j, x] = ['v', 'i', 'j', 'x'].map((stem) => fresh(g, stem));
  const other = dialect.dynamic && g.chance(3) ? fresh(g, 'w') : v;
  const byLength = dialect.dynamic ? [`${v}.TAM - 1`, `${other}.TAM % 4`] : [];
  const place = () => g.pick([i, i, `${i} + 1`, j, '1', `3 - ${i}`, ...byLength]);
  const element = () => `${g.pick([v, other])}[${place()}]`;
  const step = () =>
    g.option(
      () => dialect.assign(x, element(), g),
      () => dialect.store(g.pick([v, other]), place(), g.pick([x, element(), `${element()} + 1`])),
      () => dialect.assign(j, g.pick([`${i} + 1`, `${element()} % 4`, i]), g),
      () => dialect.print([element(), x], g),
      dialect.dynamic && (() => dialect.store(g.pick([v, other]), `${v}.TAM`, i)),
      () => when(g, `${element()} > ${element()}`, step(), g.chance(2) && step()),
      () => [
        ...dialect.assign(j, '0', g),
        ...dialect.loop(`${v}[${j}] < ${v}[3]`, [
          ...dialect.print([`${v}[${j}]`], g),
          ...dialect.assign(j, `${j} + 1`, g),
        ]),
      ],
    );
  const declare = (name) => dialect.declare(name, '0', 'number', g);
  return [
    ...(dialect.typed ? [`array int ${v}[4] = {3, 1, 2, 5};`] : [`${v}(3, 1, 2, 5)`]),
    ...(other === v ? [] : [`${other}(${v})`]),
    ...[x, j, i].flatMap(declare),
    ...dialect.loop(`${i} < 3`, [
      ...g.several(2, 5, step).flat(),
      ...dialect.assign(i, `${i} + 1`, g),
    ]),
    ...dialect.print([`${v}[0]`, `${v}[1]`, `${v}[2]`, x], g),
  ];
}

export const VECTOR_SHAPES = [
  (g) => (g.dialect.dynamic ? filledVector(g) : undefined),
  (g) => (g.dialect.dynamic ? matrix(g) : undefined),
  (g) => (g.dialect.store ? neighbours(g) : undefined),
];
