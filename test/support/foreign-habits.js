// Writes one statement of a right program as a student who knows another language would.
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { isComparison, OPPOSITE } from '../../dist/lib/model/queries.js';
import { eachStatement } from '../../dist/lib/model/walk.js';
import { parseProgram } from '../../dist/lib/syntax/parse.js';

const SIGNS = {
  add: '+',
  plus: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  less: '<',
  greater: '>',
  atMost: '<=',
  atLeast: '>=',
};
const HABITS = [
  {
    signs: { ...SIGNS, remainder: '%', equal: '==', unequal: '!=', and: '&&', or: '||' },
    not: '!',
    assign: '=',
    end: ';',
    print: 'System.out.println',
    read: 'scanf',
    if: (test) => `if (${test}) {`,
    while: (test) => `while (${test}) {`,
    close: () => '}',
  },
  {
    signs: { ...SIGNS, remainder: 'mod', equal: '=', unequal: '<>', and: 'e', or: 'ou' },
    not: 'nao ',
    assign: '<-',
    end: '',
    print: 'escreval',
    read: 'leia',
    if: (test) => `se ${test} entao`,
    while: (test) => `enquanto ${test} faca`,
    close: (kind) => (kind === 'If' ? 'fimse' : 'fimenquanto'),
  },
  {
    signs: { ...SIGNS, remainder: '%', equal: '==', unequal: '!=', and: 'and', or: 'or' },
    not: 'not ',
    assign: ':=',
    end: '',
    print: 'puts',
    read: 'read',
    if: (test) => `if ${test}:`,
    while: (test) => `while ${test}:`,
    close: () => '',
  },
];

class NoHabit extends Error {}

function written(node, habit) {
  const operand = (it) =>
    it.kind === 'Binary' || it.kind === 'Unary' ? `(${written(it, habit)})` : written(it, habit);
  if (node.kind === 'Number' && /^\d+(\.\d+)?$/.test(node.spelling)) return node.spelling;
  if (node.kind === 'Variable') return node.name;
  if (node.kind === 'Text' && !node.char && !/["\\\n\t]/.test(node.value)) return `"${node.value}"`;
  if (node.kind === 'Index') return `${written(node.array, habit)}[${written(node.index, habit)}]`;
  if (node.kind === 'Call')
    return `${node.name}(${node.args.map((it) => written(it, habit)).join(', ')})`;
  if (node.kind === 'Unary')
    return node.operator === 'length'
      ? `len(${written(node.operand, habit)})`
      : (node.operator === 'not' ? habit.not : '-') + operand(node.operand);
  const sign = node.kind === 'Binary' && habit.signs[node.operator.replace('flooredR', 'r')];
  if (!sign) throw new NoHabit();
  return `${operand(node.left)} ${sign} ${operand(node.right)}`;
}

const piecesOf = (node) =>
  node.operator === 'join' ? [...piecesOf(node.left), ...piecesOf(node.right)] : [node];

function rewritten(node, source, habit, negates) {
  const own = source.slice(node.start, node.end);
  const { end } = habit;
  if (node.kind === 'Print' && node.ending !== 'open')
    return `${habit.print}(${node.parts
      .flatMap(piecesOf)
      .map((it) => written(it, habit))
      .join(', ')})${end}`;
  if (node.kind === 'Input' && !node.prompt)
    return `${habit.read}(${node.targets.map((it) => written(it, habit)).join(', ')})${end}`;
  if (node.kind === 'Assign') {
    const { target, value } = node;
    const isUpdate =
      value.left?.name === target.name && /^[-+*]$/.test(SIGNS[value.operator]) && end;
    return isUpdate
      ? `${target.name} ${SIGNS[value.operator]}= ${written(value.right, habit)};`
      : `${target.name} ${habit.assign} ${written(value, habit)}${end}`;
  }
  const test =
    node.kind === 'While'
      ? node.test
      : node.kind === 'If' && node.branches.length === 1 && node.branches[0].test;
  const lines = own.split('\n');
  if (!test || lines.length < 3 || test.end > node.start + lines[0].length) throw new NoHabit();
  const code =
    negates && isComparison(test.operator)
      ? `${habit.not}(${written({ ...test, operator: OPPOSITE[test.operator] }, habit)})`
      : written(test, habit);
  return [
    habit[node.kind.toLowerCase()](code),
    ...lines.slice(1, -1),
    lines.at(-1).replace(/\S.*/, habit.close(node.kind)),
  ].join('\n');
}

/** Each program that has one statement of a formatted source in some habit. */
export function* withForeignHabits(source, language) {
  const statements = [];
  eachStatement(parseProgram(source, LANGUAGES[language]).program.body, (node) =>
    statements.push(node),
  );
  for (const [at, node] of statements.entries())
    try {
      const code = rewritten(node, source, HABITS[at % HABITS.length], at % 2 === 0);
      yield {
        code,
        text: source.slice(0, node.start) + code + source.slice(node.end).replace(/^;/, ''),
      };
    } catch (thrown) {
      if (!(thrown instanceof NoHabit)) throw thrown;
    }
}
