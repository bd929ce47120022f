import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { eachExpression } from '../../model/walk.js';
import type { Rule } from '../rule.js';

export const extension: Rule = {
  code: 'extension',
  isTidiness: true,
  optional: true,
  doc: {
    what: [
      "A form that is Quinteto's own, marked (x) on the language's reference page.",
      'Uma forma que é só do Quinteto, marcada com (x) na página de referência da linguagem.',
    ],
    why: [
      "The authors' own interpreter does not read it.",
      'O interpretador dos autores não a entende.',
    ],
    language: 'blank',
    example: inBoth('var a = 2\nshow (a + 1) * 3'),
    instead: inBoth('var a = 2\nvar «next|seguinte» = a + 1\nshow «next|seguinte» * 3'),
  },
  *check({ statements, program, language }) {
    const expressions: N.Expression[] = [];
    eachExpression(program.body, (node) => expressions.push(node));
    for (const node of [...statements, ...expressions]) {
      const form = language.extensionOf?.(node);
      if (form)
        yield {
          start: node.start,
          end: node.end,
          message: say('isExtension', { form, language: language.title }),
        };
    }
  },
};
