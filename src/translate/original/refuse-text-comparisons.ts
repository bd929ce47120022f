// if read(text) == "sim": …   →  a refusal

import { say } from '../../diagnostics/catalogue.js';
import { eachExpression } from '../../model/walk.js';
import { refuse } from '../context.js';
import { isTextComparison } from '../facts/original-texts.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';

/** For an interpreter that compares only numbers. Texts that could be numbered have been by now. */
export const refuseTextComparisons: Pass = {
  name: 'refuse text comparisons',
  purpose: 'need',
  after: {
    'number texts': 'numbered texts compare as numbers',
  },
  isFor: ({ profile }) => profile.original?.texts?.noComparisons === true,
  removes: [],
  worksOn: ['text outside a print'],
  run(source) {
    const program = typed(source);
    eachExpression(program.body, (node) => {
      if (isTextComparison(node))
        refuse(
          'text-operation',
          node,
          say('textsNotCompared'),
          say('compareNumbers', { edition: say('editionControl') }),
        );
    });
    return program;
  },
};
