// A variable that keeps the smallest or the largest of the values that it is compared with.

import type * as N from '../model/nodes.js';
import { isOperation, isOrdering, keyOf } from '../model/queries.js';
import type { Subject } from './subject.js';
import type { Write } from './writes.js';

export interface Extreme {
  choice: N.If;
  test: N.Binary;
  keeper: N.Variable;
  value: N.Expression;
  update: N.Statement;
  keepsLeast: boolean;
  /** Its other writes. */
  starts: Write[];
}

/** Each `if (x < m) m = x`, whichever way round, whose variable has such a name. */
export function* extremesIn(subject: Subject, names: RegExp): Generator<Extreme> {
  for (const choice of subject.all('If'))
    for (const { test, body } of choice.branches) {
      if (test?.kind !== 'Binary' || !isOrdering(test.operator)) continue;
      for (const keeper of [test.left, test.right]) {
        if (keeper.kind !== 'Variable' || !names.test(keeper.name)) continue;
        const value = keeper === test.left ? test.right : test.left;
        const writes = subject.writesOf(keeper);
        const update = writes.find(({ statement }) => body.includes(statement));
        if (!update?.value || keyOf(update.value) !== keyOf(value)) continue;
        const keepsLeast = isOperation(test, 'less', 'atMost') === (keeper === test.right);
        yield {
          choice,
          test,
          keeper,
          value,
          update: update.statement,
          keepsLeast,
          starts: writes.filter((it) => it !== update),
        };
      }
    }
}
