import { completes } from '../../analysis/reachability.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { phrasesOf } from '../../languages/phrases.js';
import type * as N from '../../model/nodes.js';
import { codeOf, isLoop } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { eachStatement } from '../../model/walk.js';
import { exitOfEveryRound } from '../loops.js';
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
    example: inBoth(
      'function int _abs(int _n) {\n    if (_n < 0) {\n        return ~_n;\n    }\n}\n\nfunction main() {\n    SysOut(_abs(4));\n}',
    ),
    instead: inBoth(
      'function int _abs(int _n) {\n    if (_n < 0) {\n        return ~_n;\n    }\n    return _n;\n}\n\nfunction main() {\n    SysOut(_abs(4));\n}',
    ),
  },
  *check(subject) {
    const { functions, statements, analysis, language } = subject;
    if (functions.length === 0) return;
    const discarded = new Set<N.Expression>(
      statements.flatMap((node) => (node.kind === 'Evaluate' ? [node.value] : [])),
    );
    const used = analysis.names.calls.filter((call) => !discarded.has(call));
    const firstUse = new Map(used.toReversed().map((call) => [call.name, call]));
    for (const fn of functions) {
      const name = quote(fn.name);
      const use = firstUse.get(fn.name);
      if (fn.result === 'void' || (!fn.result && !use)) continue;
      const code = quote(phrasesOf(language).giveBack!('…'));
      const returns: N.Return[] = [];
      eachStatement(fn.body, (node) => node.kind === 'Return' && returns.push(node));
      if (fn.result)
        for (const node of returns.filter(({ value }) => !value))
          yield {
            ...spanOf(node),
            message: say('returnsNothing', { name, type: quote(fn.result) }),
            hint: say('returnLike', { code }),
          };
      const last = codeOf(fn.body).at(-1);
      // A return that belongs after its loop is another rule's finding.
      if (!fn.body.every(completes) || (last && isLoop(last) && exitOfEveryRound(last))) continue;
      const finding = { ...fn.nameSpan, message: say('missingReturn', { name }) };
      if (fn.result || returns.some(({ value }) => value && value.kind !== 'Null'))
        yield subject.advise(
          { ...finding, hint: say('returnOnEveryPath', { code }) },
          ({ givingResult }, written) => givingResult(written, fn),
        );
      else if (returns.length === 0)
        yield subject.advise(finding, ({ valuelessCall }, written) => valuelessCall(written, use!));
    }
  },
};
