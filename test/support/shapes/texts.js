// Texts that are built up to be printed, and lines that are left open.

const fresh = (g, stem) => `${g.dialect.prefix ?? ''}${stem}${++g.serial}`;
const literal = (g, words = [...g.dialect.words, '*', ', ']) => g.dialect.text(g.pick(words), g);
const empty = (g) => literal(g, ['']);
const join = (g, ...pieces) => pieces.reduce((a, b) => g.dialect.operation('join', a, b));
const maybe = (g, oneIn, make) => (g.chance(oneIn) ? make() : []);

/** Code that has nothing to do with the text. */
const aside = (g) => (g.chance(2) ? g.print() : g.conditional());

/** A loop of up to four rounds. `round` gets the counter's name. */
function rounds(g, round) {
  const { declare, loop, assign, operation } = g.dialect;
  const counter = fresh(g, 'r');
  return [
    ...declare(counter, '0', 'number', g),
    ...loop(operation('<', counter, g.chance(3) ? g.small() : String(g.below(5))), [
      ...round(counter),
      ...assign(counter, operation('+', counter, '1'), g),
    ]),
  ];
}

function sometimes(g, counter, lines, otherwise) {
  const { conditional, operation } = g.dialect;
  const test = operation('==', operation('%', counter, '2'), String(g.below(2)));
  return conditional([[test, lines], ...(otherwise ? [[undefined, otherwise]] : [])]);
}

/** `make` gets the name of a new text, and gives the lines that build and print it. */
const withText = (make) => (g) => {
  if (!g.dialect.kinds.includes('text')) return undefined;
  const text = fresh(g, 't');
  const start = g.chance(3) ? literal(g) : empty(g);
  return [...g.dialect.declare(text, '""', 'text', g), ...set(g, text, start), ...make(g, text)];
};

const set = (g, text, ...pieces) => g.dialect.assign(text, join(g, ...pieces), g);

const piece = (g, counter) =>
  g.option(
    () => counter,
    () => literal(g),
    () => join(g, literal(g), counter),
    () => g.expression('number', 1),
  );

const show = (g, ...texts) =>
  g.dialect.print(
    [
      ...maybe(g, 2, () => [literal(g)]),
      ...maybe(g, 5, () => [g.expression('number', 0)]),
      ...texts,
      ...maybe(g, 3, () => [literal(g)]),
    ],
    g,
  );

function growth(g, text, counter) {
  const { conditional, operation } = g.dialect;
  const more = () => set(g, text, text, piece(g, counter));
  return g.option(
    more,
    () => [...more(), ...more()],
    () => sometimes(g, counter, more(), g.chance(2) && more()),
    () => [...conditional([[operation('!=', text, empty(g)), more()]]), ...more()],
    () =>
      conditional([
        [
          operation(g.pick(['==', '<=']), counter, g.pick(['0', '0', '1'])),
          set(g, text, empty(g), counter),
        ],
        [undefined, more()],
      ]),
    () =>
      conditional([
        [operation('==', text, empty(g)), set(g, text, empty(g), piece(g, counter))],
        [undefined, more()],
      ]),
  );
}

const grown = (g, text) => rounds(g, (counter) => growth(g, text, counter));

const builtThenPrinted = withText((g, text) => [
  ...maybe(g, 4, () => g.print()),
  ...rounds(g, (counter) => [...growth(g, text, counter), ...maybe(g, 5, () => aside(g))]),
  ...maybe(g, 3, () => aside(g)),
  ...show(g, text),
  ...maybe(g, 6, () => show(g, text)),
]);

const rowByRow = withText((g, text) =>
  rounds(g, () =>
    g.chance(2)
      ? [...set(g, text, literal(g)), ...grown(g, text), ...show(g, text)]
      : [...grown(g, text), ...show(g, text), ...set(g, text, empty(g))],
  ),
);

const wrapped = withText((g, text) => [
  ...rounds(g, (counter) => [
    ...growth(g, text, counter),
    ...sometimes(g, counter, [...g.dialect.print([text], g), ...set(g, text, empty(g))]),
  ]),
  ...g.dialect.conditional([
    [g.dialect.operation('!=', text, empty(g)), g.dialect.print([text], g)],
  ]),
]);

const twoTexts = withText((g, first) =>
  withText((_, second) =>
    g.option(
      () => [...grown(g, first), ...grown(g, second), ...show(g, first, second)],
      () => [
        ...rounds(g, (counter) => [...growth(g, first, counter), ...growth(g, second, counter)]),
        ...show(g, first),
        ...show(g, second),
      ],
      () => [
        ...rounds(g, () => [
          ...set(g, second, empty(g)),
          ...grown(g, second),
          ...set(g, first, first, second),
        ]),
        ...show(g, first),
      ],
    ),
  )(g),
);

const prepended = withText((g, text) => [
  ...rounds(g, (counter) => {
    const digit = fresh(g, 'd');
    const more = (added = piece(g, counter)) => set(g, text, added, text);
    return g.option(
      more,
      () => sometimes(g, counter, more(), g.chance(2) && more()),
      () => [
        ...g.dialect.declare(digit, g.dialect.operation('%', counter, '3'), 'number', g),
        ...more(digit),
      ],
    );
  }),
  ...show(g, text),
]);

const repeated = withText((g, text) => {
  const unit = literal(g, ['*', 'o ', 'la']);
  return [
    ...rounds(g, () => [...set(g, text, text, unit), ...maybe(g, 2, () => show(g, text))]),
    ...show(g, text, text),
  ];
});

const severalWords = withText((g, first) =>
  withText((_, second) =>
    rounds(g, (counter) => [
      ...sometimes(g, counter, set(g, first, literal(g))),
      ...sometimes(g, counter, set(g, second, literal(g)), set(g, second, literal(g), counter)),
      ...show(g, first, ...maybe(g, 2, () => [counter]), second),
    ]),
  )(g),
);

const chosenWord = withText((g, text) =>
  rounds(g, (counter) => {
    const word = () => set(g, text, literal(g), ...maybe(g, 3, () => [counter]));
    const branch = () =>
      g.option(
        word,
        word,
        () => aside(g),
        () => [...aside(g), ...word()],
        () => [...word(), ...aside(g)],
        () => sometimes(g, counter, word(), g.chance(2) && word()),
      );
    return [
      ...maybe(g, 2, word),
      ...sometimes(g, counter, branch(), !g.chance(3) && branch()),
      ...show(g, text),
    ];
  }),
);

function openLines(g) {
  const { printOpen } = g.dialect;
  if (!printOpen) return undefined;
  const some = (counter) => printOpen(g.pick(['*', `$${counter}`, ', ', `\\$${counter}:`]));
  const end = () => printOpen('\\');
  return rounds(g, (row) => [
    ...maybe(g, 2, () => some(row)),
    ...rounds(g, (column) => [
      ...some(column),
      ...maybe(g, 3, () => sometimes(g, column, g.chance(2) ? end() : some(column))),
    ]),
    ...maybe(g, 4, () => aside(g)),
    ...(g.chance(5) ? [] : end()),
  ]);
}

export const TEXT_SHAPES = [
  builtThenPrinted,
  rowByRow,
  wrapped,
  twoTexts,
  prepended,
  repeated,
  severalWords,
  chosenWord,
  openLines,
];
