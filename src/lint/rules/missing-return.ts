import { completes } from '../../analysis/reachability.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { someStatement } from '../../model/walk.js';
import type { Rule } from '../rule.js';

export const missingReturn: Rule = {
  code: 'missing-return',
  doc: {
    what: [
      'A function that should give a value, but can reach its end without one.',
      'Uma função que deveria devolver um valor, mas pode chegar ao fim sem devolver.',
    ],
    why: [
      "The caller then gets `NULO` in VAL, or the type's default in BFS, with no error to show for it.",
      'Quem chamou recebe `NULO` em VAL, ou o valor padrão do tipo em BFS, sem nenhum erro.',
    ],
    language: 'bfs',
    example:
      'function int _abs(int _n) {\n    if (_n < 0) {\n        return ~_n;\n    }\n}\n\nfunction main() {\n    SysOut(_abs(4));\n}',
    instead:
      'function int _abs(int _n) {\n    if (_n < 0) {\n        return ~_n;\n    }\n    return _n;\n}\n\nfunction main() {\n    SysOut(_abs(4));\n}',
  },
  check({ functions, statements, analysis }) {
    const discarded = new Set<N.Expression>(
      statements.flatMap((node) => (node.kind === 'Evaluate' ? [node.value] : [])),
    );
    const valued = new Set(
      analysis.names.calls.filter((call) => !discarded.has(call)).map(({ name }) => name),
    );
    const owesValue = ({ result, name, body }: N.FunctionDefinition) =>
      result
        ? result !== 'void'
        : valued.has(name) &&
          someStatement(
            body,
            (node) =>
              node.kind === 'Return' && node.value !== undefined && node.value.kind !== 'Null',
          );
    return functions
      .filter((fn) => owesValue(fn) && fn.body.every(completes))
      .map(({ name, nameSpan }) => ({
        ...nameSpan,
        message: say('missingReturn', { name: quote(name) }),
        hint: say('returnAtEnd'),
      }));
  },
};
