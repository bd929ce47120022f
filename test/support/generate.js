import fc from 'fast-check';
import { DIALECTS } from './dialects.js';
import { NUMBER_SHAPES } from './shapes/numbers.js';
import { TEXT_SHAPES } from './shapes/texts.js';
import { VECTOR_SHAPES } from './shapes/vectors.js';

/** Idioms that chance would hardly ever write. Each gives its lines, or nothing if the language lacks it. */
const SHAPES = [...NUMBER_SHAPES, ...TEXT_SHAPES, ...VECTOR_SHAPES];

// Some are reserved in another language, and some are what the translator would call its own.
const NAMES = [
  'a',
  'b',
  'total',
  'ação',
  'x_1',
  'value',
  'result',
  'v0',
  'done_',
  'SE_',
  'fio',
  'constructor',
  'process',
  'test',
];
const RESERVED_ELSEWHERE = {
  blank: ['add', 'X'],
  krauts: ['show', 'E'],
  gb: ['loop', 'mod'],
  val: ['new', 'ask'],
  bfs: ['var', 'OU', 'while'],
};
const COMPARISONS = ['<', '>', '<=', '>=', '==', '!='];

const INFINITE = `1${'0'.repeat(309)}`;
/** Around 2^31 and 2^53, and the largest doubles. */
const EDGES = [
  '2147483647',
  '2147483646',
  '2147483648',
  '9007199254740992',
  '9007199254740991',
  INFINITE.slice(0, -1),
  INFINITE,
];

/**
 * Writes one valid program from a list of choices. Every loop has a counter that only it changes, and
 * every recursion a depth that shrinks, so it ends. Once the choices run out, each is the simplest.
 */
class Generator {
  variables = [];
  functions = [];
  shapeDefinitions = [];
  serial = 0;
  loops = 0;
  depth = 0;
  calls = 0;

  constructor(language, choices) {
    this.choices = choices.values();
    // Mixed values and tables make large translations, so only some programs have them.
    const kinds = this.chance(3)
      ? DIALECTS[language].kinds
      : DIALECTS[language].kinds.filter((kind) => kind !== 'any' && kind !== 'table');
    this.dialect = { ...DIALECTS[language], kinds };
    this.names = [...NAMES, ...RESERVED_ELSEWHERE[language]];
    this.hasEdges = this.chance(4);
    this.readKind = this.pick([undefined, ...this.dialect.reads]);
  }

  below = (limit) => (this.choices.next().value ?? 0) % limit;
  pick = (items) => items[this.below(items.length)];
  chance = (oneIn) => this.below(oneIn) === oneIn - 1;
  several = (min, max, make) => Array.from({ length: min + this.below(max - min + 1) }, make);
  option = (...makers) => this.pick(makers.filter(Boolean))();
  variable = (kind, writable) =>
    this.pick(this.variables.filter((it) => it.kind === kind && !(writable && it.counts)));
  small = () => this.pick(this.variables.filter((it) => it.counts))?.name ?? String(this.below(3));

  newName() {
    const name = (this.dialect.prefix ?? '') + this.pick(this.names);
    const hides =
      this.dialect.typed &&
      this.variables.some((it) => it.name === name && !it.counts && it.depth < this.depth) &&
      !this.variables.some((it) => it.name === name && it.depth === this.depth);
    this.used ??= new Set();
    if (hides || !this.used.has(name)) return this.used.add(name) && name;
    return `${name}n${++this.serial}`;
  }

  bind(name, kind, counts) {
    this.variables = [
      ...this.variables.filter((it) => it.name !== name),
      { name, kind, counts, depth: this.depth },
    ];
  }

  literal(kind) {
    const { dialect } = this;
    if (kind === 'text') return dialect.text(this.pick(dialect.words), this);
    if (kind === 'bool')
      return dialect.truths
        ? this.pick(dialect.truths)
        : dialect.operation('<', '1', this.pick(['2', '0']));
    if ((kind === 'number' || kind === 'float') && this.hasEdges && this.chance(3))
      return this.edge(kind);
    if (kind === 'float') return this.pick(['1.5', '0.1', '2.0', '7.25']);
    if (kind === 'array') return `[${this.several(3, 4, () => this.literal('number')).join(', ')}]`;
    if (kind === 'table')
      return `[${this.several(2, 3, () => this.expression('array', 0)).join(', ')}]`;
    if (kind === 'any')
      return this.chance(4)
        ? 'NULO'
        : this.expression(this.pick(['number', 'text', 'bool', 'number', 'array']), 1);
    return dialect.typed || !this.chance(5)
      ? String(this.below(10))
      : this.pick(dialect.numbers ?? ['2.50', '0.1', '100']);
  }

  /** Where 32 bits or doubles run out; the infinities, NaN and minus zero. */
  edge(kind) {
    const { typed, negate, operation } = this.dialect;
    if (typed && kind === 'number')
      return this.pick([EDGES[0], EDGES[1], negate(EDGES[0]), negate('0')]);
    const written = (digits) => (typed ? `${digits}.0` : digits);
    const edge = () => written(this.pick(EDGES));
    return this.option(
      edge,
      edge,
      () => negate(edge()),
      () => negate(written('0')),
      () => operation('*', written(EDGES.at(-2)), written('10')),
      () => operation('-', written(INFINITE), written(INFINITE)),
    );
  }

  index(array) {
    if (array && this.dialect.dynamic && this.chance(3))
      return `${array}.TAM - ${1 + this.below(2)}`;
    return this.chance(2) ? String(this.below(3)) : this.dialect.operation('%', this.small(), '3');
  }

  call(kind, size) {
    const fn = this.pick(this.functions.filter((it) => kind === undefined || it.kind === kind));
    if (
      !fn ||
      this.calls >= 4 ||
      (fn.parameters.some((it) => it.kind === 'array') &&
        this.dialect.typed &&
        !this.variable('array'))
    )
      return undefined;
    const recurs = fn.group === this.current?.group;
    if (recurs && (!this.mayRecur || this.loops > 1)) return undefined;
    this.calls++;
    const depth = recurs
      ? this.dialect.operation('-', this.current.parameters[0].name, '1')
      : String(this.below(4));
    return `${fn.name}(${[depth, ...fn.parameters.slice(1).map((it) => this.expression(it.kind, size - 1))].join(', ')})`;
  }

  expression(kind, size = 2) {
    const { dialect } = this;
    const atom = () =>
      (this.chance(3) && !(kind === 'array' && dialect.typed)
        ? undefined
        : this.variable(kind)?.name) ?? this.literal(kind);
    if (kind === 'bool' && dialect.logic.length === 0) return this.comparison(size);
    if (size <= 0 || this.chance(4)) return atom();
    const part = (of = kind) => this.expression(of, size - 1);
    const call = dialect.define && (() => this.call(kind, size));
    const [array, table] = [this.variable('array')?.name, this.variable('table')?.name];
    const makers = {
      float: () => this.option(atom, () => this.arithmetic(kind, part), call),
      array: () => this.option(atom, call, table && (() => `${table}[${this.below(2)}]`)),
      table: atom,
      any: () => this.option(atom, call, () => `[${part()}, ${part()}][${this.below(2)}]`),
      text: () =>
        this.option(
          atom,
          () =>
            dialect.operation(
              'join',
              this.chance(3) ? part() : this.literal('text'),
              part(this.printable()),
            ),
          call,
        ),
      bool: () =>
        this.option(
          () => this.comparison(size),
          () => dialect.operation(this.pick(dialect.logic), part(), part()),
          dialect.not &&
            (() => dialect.not(part(dialect.dynamic ? this.pick(dialect.kinds) : 'bool'))),
          dialect.truthIsNumber && (() => part('number')),
          dialect.dynamic &&
            (() =>
              dialect.operation(
                this.pick(['==', '!=']),
                part(this.pick(['any', 'array'])),
                part(this.pick(['any', 'number', 'array'])),
              )),
          call,
        ),
      number: () =>
        this.option(
          () => this.arithmetic(kind, part),
          () => this.arithmetic(kind, part),
          () => dialect.negate(part()),
          call,
          array && (() => `${array}[${this.index(array)}]`),
          table && (() => `${table}[${this.below(2)}][${this.index()}]`),
          dialect.truthIsNumber && (() => this.comparison(size)),
          dialect.dynamic &&
            (() =>
              this.option(
                () =>
                  `(${part()} ^ ${this.pick(['2', '3', '-1', '0', this.small(), ...(this.hasEdges ? [this.edge(kind), '(10 ^ 400)', '(-(10 ^ 400))'] : [])])})`,
                () => `${array ?? this.literal('text')}.TAM`,
              )),
        ),
    };
    return makers[kind]() ?? atom();
  }

  printable = () =>
    this.pick(this.dialect.kinds.filter((kind) => !this.dialect.typed || kind !== 'array'));

  /** A divisor is rarely zero, and an `int` rarely overflows. */
  arithmetic(kind, part) {
    const { operation, typed } = this.dialect;
    const operator = this.pick(['+', '-', '*', '/', '%', '+']);
    const safe = '/%'.includes(operator) && !this.chance(6);
    const result = operation(
      operator,
      part(),
      safe
        ? this.pick(
            kind === 'float'
              ? ['2.0', '0.25']
              : typed
                ? ['2', '3', '(~7)']
                : ['2', '3', '7', '2.5'],
          )
        : part(),
    );
    return operator === '*' && typed && kind === 'number' ? operation('%', result, '1000') : result;
  }

  comparison(size) {
    const kind =
      this.dialect.kinds.includes('text') && this.chance(5)
        ? 'text'
        : this.dialect.typed && this.chance(4)
          ? 'float'
          : 'number';
    const operator = this.pick(
      kind === 'text' && !this.dialect.truths ? ['==', '!='] : COMPARISONS,
    );
    return this.dialect.operation(
      operator,
      this.expression(kind, kind === 'text' ? 0 : size - 1),
      this.expression(kind, kind === 'text' ? 0 : size - 1),
    );
  }

  block(min = 0, max = 3) {
    const { variables } = this;
    this.depth++;
    const lines = this.several(min, max, () => this.commented(this.statement())).flat();
    this.depth--;
    this.variables = variables;
    return lines;
  }

  commented(lines) {
    if (!this.dialect.comment || !this.chance(6)) return this.chance(12) ? ['', ...lines] : lines;
    const comment = this.dialect.comment(`nota${++this.serial}`, this);
    const at = this.below(lines.length);
    return this.chance(2) ||
      lines[at].trim() === '' ||
      /#|\/\/|~ |^\s*(<< .*\("diga|>>)/.test(lines[at])
      ? [comment, ...lines]
      : lines.with(at, `${lines[at]} ${comment}`);
  }

  declaration() {
    const { dialect } = this;
    const kind = this.pick(dialect.kinds);
    const name = this.newName();
    // An initializer does not see the variable that it hides.
    this.variables = this.variables.filter((it) => it.name !== name);
    const lines =
      kind === 'array' && (dialect.typed || this.chance(2))
        ? dialect.declareArray(
            name,
            this.several(3, 4, () => this.expression('number', 1)),
            this,
          )
        : dialect.declare(name, this.expression(kind), kind, this);
    this.bind(name, kind);
    return lines;
  }

  change() {
    const { dialect } = this;
    const target = this.variable(this.pick(dialect.kinds), true);
    if (!target) return this.declaration();
    const { name, kind } = target;
    if (kind === this.readKind && this.chance(2)) return dialect.read(name, this);
    if (kind === 'table' && this.chance(2))
      return dialect.store(name, this.pick(['0', '1', `${name}.TAM`]), this.expression('array', 1));
    if (kind === 'array' && (dialect.typed || !this.chance(3)))
      return dialect.store(
        name,
        dialect.dynamic && this.chance(3) ? `${name}.TAM` : this.index(name),
        this.expression('number'),
      );
    return dialect.assign(name, this.expression(kind), this);
  }

  print() {
    return (
      this.dialect.printLine?.(this) ??
      this.dialect.print(
        this.several(1, 3, () => this.expression(this.printable(), 1)),
        this,
      )
    );
  }

  conditional() {
    const { branches, conditional } = this.dialect;
    const branch = () => [this.expression('bool'), this.block()];
    const tested = this.several(1, branches === 'chain' ? 3 : 1, branch);
    return conditional(
      branches !== 'if' && this.chance(2) ? [...tested, [undefined, this.block()]] : tested,
    );
  }

  repeat() {
    const { dialect, variables } = this;
    const name = `${dialect.prefix ?? ''}i${++this.serial}`;
    const limit = this.chance(4) ? this.small() : String(this.below(4));
    const extra =
      dialect.logic.length > 0 && this.chance(3) ? this.expression('bool', 1) : undefined;
    this.bind(name, 'number', true);
    this.loops++;
    const body = this.block(1);
    this.loops--;
    this.variables = variables;
    if (dialect.counted && this.chance(2)) return dialect.counted(name, limit, body, this);
    const test = dialect.operation('<', name, limit);
    const start = [...dialect.declare(name, '0', 'number', this)];
    return [
      ...start,
      ...dialect.loop(extra ? dialect.operation('and', test, extra) : test, [
        ...body,
        ...dialect.assign(name, dialect.operation('+', name, '1'), this),
      ]),
    ];
  }

  /** An index that is compared with a neighbour of any number, which an `int` may not hold. */
  guardedIndex() {
    const { dialect } = this;
    const array = this.variable('array')?.name;
    if (!array) return this.declaration();
    const [near, bound, index] = [1, 2, 3].map(() => `${dialect.prefix ?? ''}k${++this.serial}`);
    const declare = (name, value) => dialect.declare(name, value, 'number', this);
    return [
      ...declare(near, this.edge('number')),
      ...declare(bound, dialect.operation(this.pick(['+', '-']), near, '2')),
      ...declare(index, this.index()),
      ...dialect.conditional([
        [dialect.operation('<', index, bound), dialect.print([`${array}[${index}]`], this)],
      ]),
    ];
  }

  jump() {
    const { dialect, current } = this;
    const lines =
      dialect.leave && this.loops > 0 && this.chance(2)
        ? dialect.leave
        : dialect.giveBack(current?.kind && this.expression(current.kind));
    return this.chance(8) ? lines : dialect.conditional([[this.expression('bool', 1), lines]]);
  }

  statement() {
    const { dialect } = this;
    const nests = this.depth < 4;
    const callAlone = () =>
      ((call) => (call ? dialect.call(call) : this.print()))(this.call(undefined, 2));
    return this.option(
      () => this.print(),
      () => this.declaration(),
      () => this.change(),
      () => this.change(),
      () => this.print(),
      nests && (() => this.conditional()),
      nests && this.loops < 2 && (() => this.repeat()),
      nests && (() => this.pick(SHAPES)(this) ?? this.print()),
      dialect.define && callAlone,
      dialect.store && this.hasEdges && (() => this.guardedIndex()),
      dialect.define && (this.current || this.loops > 0) && (() => this.jump()),
    );
  }

  signature(group) {
    const { dialect } = this;
    const parameter = (kind, at) => ({
      name: `${dialect.prefix ?? ''}p${at}`,
      kind,
      counts: at === 0,
    });
    const kinds = ['number', ...this.several(0, 2, () => this.pick(dialect.kinds))];
    return {
      name: `${dialect.prefix ?? ''}f${++this.serial}`,
      group,
      kind: this.chance(4) ? undefined : this.printable(),
      parameters: kinds.map(parameter),
    };
  }

  define(fn) {
    const { dialect } = this;
    Object.assign(this, {
      current: fn,
      variables: [...fn.parameters],
      mayRecur: false,
      calls: 1,
      used: undefined,
    });
    const result = () => dialect.giveBack(fn.kind && this.expression(fn.kind));
    const recurs = this.chance(2);
    const base = recurs
      ? dialect.conditional([[dialect.operation('<=', fn.parameters[0].name, '0'), result()]])
      : [];
    this.mayRecur = recurs;
    const { name: depth } = fn.parameters[0];
    const lowered = this.chance(3)
      ? dialect.assign(depth, dialect.operation('-', depth, '1'), this)
      : [];
    const body = [...base, ...this.block(0, 1), ...lowered, ...this.block(0, 2)];
    const tail = recurs && this.chance(2) && this.call(fn.kind, 2);
    return dialect.define(fn, [
      ...body,
      ...(tail ? (fn.kind ? dialect.giveBack(tail) : dialect.call(tail)) : fn.kind ? result() : []),
    ]);
  }

  program() {
    const { dialect } = this;
    const definitions = !dialect.define
      ? []
      : this.several(0, 2, (_, group) => {
          const members = this.several(1, this.chance(3) ? 2 : 1, () => this.signature(group));
          this.functions.push(...members);
          return members.flatMap((fn) => this.define(fn));
        });
    Object.assign(this, { current: undefined, variables: [], calls: 0, used: undefined, depth: 1 });
    const body = [
      ...this.several(2, 4, () => this.declaration()),
      ...this.several(1, 5, () => this.commented(this.statement())),
    ].flat();
    const shown = this.variables
      .filter(({ kind }) => dialect.print && !(dialect.typed && kind === 'array'))
      .flatMap(({ name }) => dialect.print([name], this));
    const lines = dialect.main
      ? [...this.shapeDefinitions, ...definitions.flat(), ...dialect.main([...body, ...shown])]
      : [...body, ...shown];
    const answers = {
      number: ['3', '2', '-4 12', '2,5'].slice(0, 2 + this.below(dialect.typed ? 2 : 3)),
      float: ['1.5', '2 0,25'],
      text: ['Ana', 'par', 'de volta'],
    }[this.readKind];
    return {
      source: `${lines.join('\n')}\n`,
      input: answers ? Array.from({ length: 24 }, () => this.pick(answers)).join('\n') : '',
    };
  }
}

/** Valid programs that end, each with an input. */
export const programs = (language) =>
  fc
    .array(fc.noBias(fc.nat(5039)), { minLength: 0, maxLength: 1500, size: 'max' })
    .map((choices) => new Generator(language, choices).program());
