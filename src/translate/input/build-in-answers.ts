// n = read(number)     →  n = 2
// while n > 0:            while n > 0:
//   a = read(number)        aCount = aCount + 1
//   …                       a = 7
//                           if aCount == 2: a = 9

import { say } from '../../diagnostics/catalogue.js';
import { mainOf } from '../../model/queries.js';
import { copyOf, mapFunctions } from '../../model/rewrite.js';
import { eachExpression, someExpression } from '../../model/walk.js';
import { refuse } from '../context.js';
import { readKinds } from '../facts/read-kinds.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistIn } from '../rewriting/hoist.js';
import { withAllAnswers } from './all-answers.js';
import { withOwnAnswers } from './own-answers.js';
import { isRead, isReading, rehearse } from './rehearse.js';

const run: Pass['run'] = (source, context) => {
  const program = typed(source);
  const { input } = context.settings;
  if (input === undefined)
    eachExpression(
      program.body,
      (node) =>
        isRead(node) &&
        refuse(
          'no-input',
          node,
          say('noInput', context.named),
          say('buildAnswersIn', { how: say('answersControl') }),
        ),
    );
  const useOf = readKinds(program);
  // A copy, as hoisting puts a read in a loop's test in two places, and each takes its own answers.
  const hoisted = mapFunctions(program, ({ body }) => copyOf(hoistIn(body, isRead, context)));
  const needsRun = mainOf(hoisted).body.some(
    (node) => !isReading(node) && someExpression([node], isRead),
  );
  const taken = needsRun && rehearse(hoisted, input!);
  return mapFunctions(hoisted, (main) =>
    taken ? withOwnAnswers(main.body, taken, useOf, context) : withAllAnswers(main, useOf, context),
  );
};

/** Where the target cannot read, each read takes the next of the given answers instead. */
export const buildInAnswers: Pass = {
  name: 'build in answers',
  purpose: 'need',
  after: {
    'inline functions': 'with the calls gone, the order of the reads shows',
    'settle answers': 'the answers give a function its types',
  },
  isFor: ({ profile }) => profile.input === 'none',
  removes: ['Read'],
  run,
};
