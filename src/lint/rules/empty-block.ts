import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import { hasEffects } from '../../model/queries.js';
import type { Rule } from '../rule.js';

export const emptyBlock: Rule = {
  code: 'empty-block',
  isTidiness: true,
  doc: {
    what: [
      'A branch, loop or function with nothing in it, not even a comment.',
      'Um ramo, laço ou função sem nada dentro, nem um comentário.',
    ],
    why: [
      'The code meant for it may have ended up outside. A comment inside says that it is empty on purpose. A loop that does its work in its header is not reported, nor, where there is no `not`, an empty branch before `else`.',
      'O código que deveria estar nele pode ter ficado de fora. Um comentário dentro diz que ele está vazio de propósito. Não se aponta um laço que trabalha no cabeçalho, nem, onde não há `not`, um ramo vazio antes do `else`.',
    ],
    language: 'blank',
    example: inBoth('var n = ask\nif (n < 0)\nendif\nshow "«negative|negativo»"'),
    instead: inBoth('var n = ask\nif (n < 0)\n    show "«negative|negativo»"\nendif'),
  },
  *check(subject) {
    const { comments, operators } = subject.language.profile;
    for (const node of [...subject.loops, ...subject.all('If', 'Function')]) {
      const worksInHeader =
        (node.kind === 'While' && hasEffects(node.test)) ||
        (node.kind === 'For' && subject.readsAfter(node.step.target, node));
      const negates =
        node.kind === 'If' &&
        !comments &&
        !operators.has('not') &&
        (node.branches[1]?.body.length ?? 0) > 0;
      const blocks = node.kind === 'If' ? node.branches : [node];
      if (!worksInHeader && !negates)
        for (const block of blocks)
          if (block.body.length === 0)
            yield { ...subject.headOf(block), message: say('emptyBlock') };
    }
  },
};
