import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isLoop, mentions, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { someExpression } from '../../model/walk.js';
import { extremesIn } from '../extremes.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { numberGiven } from '../writes.js';

const LEAST = /^_?(?:menor|m[ií]n(?:im[oa])?(?![a-z])|minimum|smallest|lowest|least)/;

/** A balance that starts at 0 has that among its values, and so may a list. */
function mayStartAtZero(value: N.Expression, subject: Subject): boolean {
  const holder = value.kind === 'Index' ? value.array : value;
  if (holder.kind !== 'Variable') return true;
  const writes = subject.writesOf(holder);
  if (holder === value) return writes.some((it) => it.value && mentions(it.value, holder.name));
  return writes.some(({ statement }) =>
    someExpression([statement], (part) => numberOf(part)! <= 0),
  );
}

export const zeroMinimum: Rule = {
  code: 'zero-minimum',
  doc: {
    what: [
      'A search for the smallest value that starts at 0.',
      'Uma busca pelo menor valor que começa em 0.',
    ],
    why: [
      'No positive value is below 0, so the answer is 0 even if that is not one of the values.',
      'Nenhum valor positivo é menor que 0, então a resposta dá 0 mesmo que ele não esteja entre os valores.',
    ],
    language: 'val',
    example: inBoth(
      '<MAIN>\n    v(7, 4, 9)\n    «least|menor»(0)\n    <RT> [i(0); i < v.TAM; i++]\n        <SE> [v[i] < «least|menor»]\n            «least|menor»(v[i])\n        </SE>\n    </RT>\n    << «least|menor»\n</MAIN>',
    ),
    instead: inBoth(
      '<MAIN>\n    v(7, 4, 9)\n    «least|menor»(v[0])\n    <RT> [i(0); i < v.TAM; i++]\n        <SE> [v[i] < «least|menor»]\n            «least|menor»(v[i])\n        </SE>\n    </RT>\n    << «least|menor»\n</MAIN>',
    ),
  },
  *check(subject) {
    for (const { choice, keeper, value, keepsLeast, starts } of extremesIn(subject, LEAST)) {
      const isFromZero =
        keepsLeast && starts.length > 0 && starts.every((it) => numberGiven(it) === 0);
      const around = isFromZero ? subject.written.pathOf(choice)[1] : undefined;
      if (around && isLoop(around) && !mayStartAtZero(value, subject))
        yield {
          ...spanOf(starts.at(-1)!.target),
          message: say('zeroMinimum', { name: quote(keeper.name) }),
          hint: say('startAtFirstValue'),
        };
    }
  },
};
