import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { extremesIn } from '../extremes.js';
import type { Rule } from '../rule.js';
import { numberGiven } from '../writes.js';

/** Not `maximo`, which may be a limit, nor `maiorPerda`, which may be the lowest number. */
const EXTREME =
  /^_?(?:maior|menor|largest|smallest)_?(?:nota|valor|idade|num|numero|preco|altura|peso)?$/i;
const LEAST = /menor|smallest/i;

export const reversedExtreme: Rule = {
  code: 'reversed-extreme',
  doc: {
    what: [
      'A variable named for the largest value that takes each smaller one, or the other way round.',
      'Uma variável com nome de maior valor que fica com cada valor menor, ou o contrário.',
    ],
    why: [
      'The comparison points the wrong way, so the search finds the opposite of what the name says.',
      'A comparação está ao contrário, então a busca acha o oposto do que o nome diz.',
    ],
    language: 'blank',
    example: inBoth(
      'var «largest|maior» = ask\nvar b = ask\nif (b < «largest|maior»)\n    «largest|maior» = b\nendif\nshow «largest|maior»',
    ),
    instead: inBoth(
      'var «largest|maior» = ask\nvar b = ask\nif (b > «largest|maior»)\n    «largest|maior» = b\nendif\nshow «largest|maior»',
    ),
  },
  *check(subject) {
    for (const { test, keeper, value, keepsLeast, starts } of extremesIn(subject, EXTREME)) {
      if (keepsLeast === LEAST.test(keeper.name) || numberOf(value) !== undefined) continue;
      // One that starts at the far end of a range is a bound that closes in, as in a guessing game.
      const isBound = starts.some((it) => {
        const start = it.value && numberGiven(it);
        return start !== undefined && (keepsLeast ? start > 1 : start <= 1);
      });
      if (!isBound)
        yield {
          ...spanOf(test),
          message: say(keepsLeast ? 'keepsSmaller' : 'keepsLarger', { name: quote(keeper.name) }),
          hint: say('turnComparison'),
        };
    }
  },
};
