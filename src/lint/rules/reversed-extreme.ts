import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { holdsText, isCondition, numberOf } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { extremesIn, type Extreme } from '../extremes.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { numberGiven } from '../writes.js';

/** Not `maximo`, which may be a limit, nor `maiorPerda`, which may be the lowest number. */
const EXTREME =
  /^_?(?:maior|menor|largest|smallest)_?(?:nota|valor|idade|num|numero|preco|altura|peso)?$/i;
const LEAST = /menor|smallest/i;

/** Not a cap at a fixed limit, a bound that starts at the far end, or a grade that is replaced and then averaged. */
function isSearch({ keeper, value, keepsLeast, starts }: Extreme, { written }: Subject): boolean {
  const isFixed =
    !written.isAnswer(value) && written.sourcesOf(value).every((it) => numberOf(it) !== undefined);
  const isCalculatedWith = written.names.bindingOf.get(keeper)?.reads.some((read) => {
    const user = written.parentOf(read);
    return user && !isCondition(user) && !holdsText(user);
  });
  return (
    !isFixed &&
    !isCalculatedWith &&
    starts.every((write) => {
      const start = numberGiven(write);
      const isBound = start !== undefined && (keepsLeast ? start > 1 : start < 99);
      return !isBound && written.pathOf(write.statement)[1]?.kind !== 'If';
    })
  );
}

const RECORD = /^_?(?:recorde?|melhor|best)/i;

/** `if (points > record) points = record`, after which only `record` is used. */
function isBackwards({ choice, test, keeper, value }: Extreme, subject: Subject): boolean {
  if (value.kind !== 'Variable' || !RECORD.test(value.name) || RECORD.test(keeper.name))
    return false;
  const loop = subject.written.loopOf(choice);
  const reads = subject.readsOf(keeper);
  return (
    subject.readsAfter(value, choice) &&
    reads.every((it) => contains(test, it) || it.end <= (loop ?? test).start)
  );
}

export const reversedExtreme: Rule = {
  code: 'reversed-extreme',
  doc: {
    what: [
      'A variable named for the largest value that takes each smaller one, or the other way round. Also a record that is copied to the value that has beaten it.',
      'Uma variável com nome de maior valor que fica com cada valor menor, ou o contrário. Também um recorde copiado para o valor que o superou.',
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
    const hasRecord = subject.analysis.names.bindings.some(({ name }) => RECORD.test(name));
    for (const extreme of hasRecord ? extremesIn(subject, /./) : []) {
      const { keeper, value, update } = extreme;
      if (isBackwards(extreme, subject))
        yield {
          ...spanOf(update),
          message: say('copiedBackwards', {
            name: quote(keeper.name),
            other: quote(subject.textOf(value)),
          }),
          hint: say('targetComesFirst'),
        };
    }
    const reversed = [...extremesIn(subject, EXTREME)].filter(
      ({ keeper, keepsLeast }) => keepsLeast !== LEAST.test(keeper.name),
    );
    // Two bounds close in on each other, as in a guessing game.
    if (new Set(reversed.map(({ keepsLeast }) => keepsLeast)).size > 1) return;
    for (const { test, keeper, keepsLeast } of reversed.filter((it) => isSearch(it, subject)))
      yield {
        ...spanOf(test),
        message: say(keepsLeast ? 'keepsSmaller' : 'keepsLarger', { name: quote(keeper.name) }),
        hint: say('turnComparison'),
      };
  },
};
