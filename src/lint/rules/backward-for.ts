import type { Corrections } from '../../analysis/advice/correction.js';
import { replace, type Written } from '../../analysis/advice/written.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { codeOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';

function literalOf(node: N.Expression | undefined): number | undefined {
  if (node?.kind === 'Number') return node.value;
  return node?.kind === 'Unary' && node.operator === 'negate' && node.operand.kind === 'Number'
    ? -node.operand.value
    : undefined;
}

function amountOf(written: Written, step: N.Expression | undefined): string {
  if (!step) return '1';
  const literal = literalOf(step);
  return literal === undefined ? written.operand(step) : String(Math.abs(literal) || 1);
}

function* asWhile(written: Written, loop: N.Range): Corrections {
  const { counter, from, to, step = to } = loop;
  const { phrases, language } = written;
  const reason = say('countDownWithWhile');
  const last = codeOf(loop.body).at(-1);
  const brace = /^\s*\)\s*\{/.exec(written.source.slice(step.end));
  if (counter && last && brace) {
    const { name } = counter;
    const test = written.operation(name, phrases.signs.greater!, written.textOf(to));
    const opening = language.phrases.open(language.phrases.commands.while!, test);
    const lower = written.operation(name, phrases.signs.subtract!, amountOf(written, loop.step));
    yield {
      reason,
      edits: [
        ...(from ? [written.insertBefore(loop, phrases.assign(name, written.textOf(from)))] : []),
        replace({ start: loop.start, end: step.end + brace[0].length }, opening),
        written.insertAfter(last, phrases.assign(name, lower)),
      ],
    };
  }
  yield { reason };
}

export const backwardFor: Rule = {
  code: 'backward-for',
  doc: {
    what: [
      'A BFS `for` that is written to count down: its step is negative, or it starts above its bound.',
      'Um `for` de BFS escrito para contar para baixo: o passo é negativo, ou ele começa acima do limite.',
    ],
    why: [
      'A `for` only counts up. With a negative step the program stops there; without one, the loop never runs.',
      'O `for` só conta em ordem crescente. Com passo negativo, o programa para ali; sem ele, o laço nunca roda.',
    ],
    language: 'bfs',
    example: 'function main() {\n    int _i;\n    for (_i = 3, 0) {\n        SysOut(_i);\n    }\n}',
    instead:
      'function main() {\n    int _i = 3;\n    while (_i > 0) {\n        SysOut(_i);\n        _i = _i - 1;\n    }\n}',
  },
  *check(subject) {
    for (const node of subject.statements) {
      if (node.kind !== 'Range') continue;
      const [from, to, step] = [node.from, node.to, node.step].map(literalOf);
      const finding =
        step !== undefined && step < 0
          ? { ...spanOf(node.step!), message: say('badStep') }
          : from !== undefined && to !== undefined && from > to
            ? { ...subject.headOf(node), message: say('startsAboveBound', { from, to }) }
            : undefined;
      if (finding) yield subject.advise(finding, (written) => asWhile(written, node));
    }
  },
};
