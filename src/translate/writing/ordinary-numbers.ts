import type * as N from '../../model/elaborated.js';
import { ORDINARY } from '../../model/limits.js';
import { mayBe, NUMBER } from '../../model/type.js';
import { lowerExpressions } from '../rewriting/lower.js';

const { largest } = ORDINARY;

/** A typed program whose numbers are taken to be ordinary, so that a printer provides for no others. */
export const withOrdinaryNumbers = (program: N.Program): N.Program =>
  lowerExpressions(program, (node) => {
    const { type } = node;
    return mayBe(type, NUMBER) && (type!.min < -largest || type!.max > largest)
      ? {
          ...node,
          type: { ...type!, min: Math.max(type!.min, -largest), max: Math.min(type!.max, largest) },
        }
      : node;
  });
