// An elaborated program as text, in the notation that the passes' opening comments use.

const SIGNS = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  quotient: 'div',
  remainder: '%',
  flooredRemainder: 'mod',
  power: '^',
  join: '&',
  equal: '==',
  unequal: '!=',
  less: '<',
  atMost: '<=',
  greater: '>',
  atLeast: '>=',
};
const PRINTS = { line: 'print', open: 'write', auto: 'auto' };

const list = (nodes) => nodes.map(expression).join(', ');
const operand = (node) =>
  node.kind === 'Binary' || node.kind === 'Choose' || node.tested
    ? `(${expression(node)})`
    : expression(node);

function expression(node) {
  switch (node.kind) {
    case 'Variable':
      return node.name;
    case 'Text':
      return JSON.stringify(node.value);
    case 'Unary':
      return node.tested
        ? `${operand(node.operand)} is ${node.tested}`
        : `${node.operator}(${expression(node.operand)})`;
    case 'Binary':
      return `${operand(node.left)} ${SIGNS[node.operator] ?? node.operator} ${operand(node.right)}`;
    case 'Call':
      return `${node.name}(${list(node.args)})`;
    case 'Index':
      return `${operand(node.array)}[${expression(node.index)}]`;
    case 'Vector':
      return `[${list(node.elements)}]`;
    case 'NewArray':
      return `array(${list([node.size, ...(node.fill ? [node.fill] : [])])})${node.elements.length > 0 ? ` {${list(node.elements)}}` : ''}`;
    case 'Read':
      return `read(${node.as})`;
    case 'Choose':
      return `${operand(node.test)} ? ${operand(node.whenTrue)} : ${operand(node.whenFalse)}`;
    case 'Fail':
      return `stop(${node.problem.code})`;
    default:
      return String(node.value ?? null);
  }
}

const block = (head, body) => [`${head}:`, ...body.flatMap(statement).map((line) => `  ${line}`)];

function statement(node) {
  switch (node.kind) {
    case 'Function': {
      const types = [...(node.variables ?? [])].map(
        ([name, type]) => `  ${type.name}${type.array ? '[]' : ''} ${name}`,
      );
      const parameters = list(node.parameters.map(({ target }) => target));
      return block(
        `${node.inlined ? 'inlined ' : ''}function ${node.name}(${parameters})`,
        node.body,
      ).toSpliced(1, 0, ...types);
    }
    case 'If':
      return node.branches.flatMap(({ test, body }, at) =>
        block(test ? `${at > 0 ? 'else ' : ''}if ${expression(test)}` : 'else', body),
      );
    case 'While':
      return block(`while ${expression(node.test)}`, node.body);
    case 'Assign':
      return [
        `${node.target.name} = ${expression(node.value)}${node.declares === 'bare' ? ', by default' : ''}`,
      ];
    case 'Store':
      return [
        `${expression({ ...node, kind: 'Index' })} = ${expression(node.value)}${node.appends ? ', or append' : ''}`,
      ];
    case 'Print':
      return [`${PRINTS[node.ending]}(${list(node.parts)})`];
    case 'Evaluate':
      return [expression(node.value)];
    case 'Return':
      return [node.value ? `return ${expression(node.value)}` : 'return'];
    case 'Break':
      return ['break'];
    default:
      return node.kind === 'Comment'
        ? [`// ${node.about?.map((it) => it.name ?? it).join('') ?? node.text.trim()}`]
        : [];
  }
}

export const modelText = ({ body }) => `${body.flatMap(statement).join('\n')}\n`;
