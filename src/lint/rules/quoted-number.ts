import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isEquality, mentions } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';
import { isInput, numberGiven } from '../writes.js';

export const quotedNumber: Rule = {
  code: 'quoted-number',
  doc: {
    what: [
      'In Blank and VAL, an answer that is compared with a number in quotes.',
      'Em Blank e VAL, uma resposta comparada com um número entre aspas.',
    ],
    why: [
      'An answer that looks like a number is read as one, and a number is never equal to a text.',
      'Uma resposta que parece número é lida como número, e um número nunca é igual a um texto.',
    ],
    language: 'blank',
    example: inBoth('var «choice|opcao» = ask\nif («choice|opcao» == "1")\n    show "ok"\nendif'),
    instead: inBoth('var «choice|opcao» = ask\nif («choice|opcao» == 1)\n    show "ok"\nendif'),
  },
  *check(subject) {
    if (subject.program.semantics.typing === 'static') return;
    const told = new Set<N.Expression>();
    for (const node of subject.operations('equal', 'unequal')) {
      const [left, right] = [node.left, node.right].map((it) => subject.onlyValueOf(it) ?? it);
      const [text, answer] = left!.kind === 'Text' ? [left!, node.right] : [right!, node.left];
      if (text.kind !== 'Text' || answer.kind !== 'Variable' || !/^\d+$/.test(text.value)) continue;
      const writes = subject.writesOf(answer);
      const isPlaceholder = (it: (typeof writes)[number]) =>
        numberGiven(it) !== undefined || (it.value?.kind === 'Text' && it.value.value === '');
      if (!writes.some(isInput) || !writes.every((it) => isInput(it) || isPlaceholder(it)))
        continue;
      if (told.has(text)) continue;
      told.add(text);
      const message = say('quotedNumber', { name: quote(answer.name) });
      // A stored text may also be printed, joined or compared as a text.
      const holder = answer === node.left ? node.right : node.left;
      const uses = holder.kind === 'Variable' ? subject.readsOf(holder) : [];
      const isAgainstAnswer = (use: N.Variable) => {
        const user = subject.written.parentOf(use);
        return user?.kind === 'Binary' && isEquality(user.operator) && mentions(user, answer.name);
      };
      yield uses.every(isAgainstAnswer)
        ? subject.advise({ ...spanOf(text), message }, ({ unquoting }) => unquoting(text))
        : { ...spanOf(text), message, hint: say('compareWithNumber') };
    }
  },
};
