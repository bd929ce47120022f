import { announcesSum, introducesTerms, showsSumLater } from '../../analysis/odd-shapes.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quoteWhole, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import { isOperation } from '../../model/queries.js';
import { somePart } from '../../model/walk.js';
import { isCount } from '../questions.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';

const DIGIT = /digit|algarismo|unidade|dezena|centena|milhar/;

const piecesOf = (node: N.Expression): N.Expression[] =>
  node.kind === 'Binary' && isOperation(node, 'plus', 'join') && !node.inner
    ? [...piecesOf(node.left), node.right]
    : [node];

/** An argument of its own, such as `_a + _b`, is added up before it is shown. */
const isSum = (subject: Subject, part: N.Expression): boolean =>
  ['int', 'float'].includes(subject.analysis.staticTypes.get(part) ?? '');

function mayBeNumber(subject: Subject, node: N.Expression): boolean {
  const declared = subject.analysis.staticTypes.get(node);
  if (declared) return declared === 'int' || declared === 'float';
  if (node.kind === 'Binary') return isOperation(node, 'multiply', 'divide', 'remainder', 'power');
  const isText = (part: N.Expression) =>
    part.kind === 'Text' || part.kind === 'Call' || part.kind === 'Vector';
  return (
    node.kind === 'Number' ||
    (node.kind === 'Variable' &&
      !subject.writesOf(node).some(({ value }) => value && somePart(value, isText)))
  );
}

export const joinedSum: Rule = {
  code: 'joined-sum',
  doc: {
    what: [
      'Numbers that are joined to a text one after the other, where their sum was meant.',
      'Números juntados a um texto, um depois do outro, quando se queria a soma deles.',
    ],
    why: [
      'The line is worked out from left to right, and a text joins whatever comes next: 2 and 3 show as 23.',
      'A linha é calculada da esquerda para a direita, e um texto junta o que vem depois: 2 e 3 aparecem como 23.',
    ],
    language: 'val',
    example: inBoth('<MAIN>\n    a(2)\n    b(3)\n    << "Total: " + a + b\n</MAIN>'),
    instead: inBoth('<MAIN>\n    a(2)\n    b(3)\n    << "Total: " + (a + b)\n</MAIN>'),
  },
  *check(subject) {
    if (subject.language.profile.output === 'template') return;
    for (const print of subject.all('Print')) {
      const pieces = print.parts.flatMap((part) =>
        isSum(subject, part) ? [part] : piecesOf(part),
      );
      for (const [at, text] of pieces.entries()) {
        if (text.kind !== 'Text' || pieces.length < at + 3) continue;
        const end = pieces.findIndex((it, place) => place > at && it.kind === 'Text');
        const terms = pieces.slice(at + 1, end < 0 ? undefined : end);
        if (terms.length < 2 || !terms.every((it) => mayBeNumber(subject, it))) continue;
        const [first, last] = [terms[0]!, terms.at(-1)!];
        const hasPlus = terms
          .slice(1)
          .every(
            (it, place) =>
              subject.textOf({ start: terms[place]!.end, end: it.start }).trim() === '+',
          );
        const addsNumber =
          hasPlus &&
          terms.length === 2 &&
          first.kind === 'Variable' &&
          last.kind === 'Number' &&
          last.value !== 0 &&
          text.value !== '';
        const before = pieces
          .slice(0, at + 1)
          .flatMap((it) => (it.kind === 'Text' ? it.value : []));
        const areDigits = terms.some((it) => DIGIT.test(plain(subject.textOf(it))));
        const isAnnounced =
          announcesSum(text) || (/=\s*$/.test(text.value) && before.join('').includes('+'));
        // Two counts may as well be hours and minutes that lack a text between them.
        const areCounts = hasPlus && terms.every((it) => isCount(subject, it));
        if (!addsNumber && (areDigits || !(isAnnounced || areCounts))) continue;
        const sum = quoteWhole(terms.map((it) => subject.textOf(it)).join(' + ')) ?? '`+`';
        const finding = {
          start: first.start,
          end: last.end,
          message: say('joinedSum'),
          hint: say('addWith', { sum }),
        };
        const isEchoed = introducesTerms(text) || showsSumLater(subject.written, first, last);
        yield hasPlus && !isEchoed && (addsNumber || isAnnounced)
          ? subject.advise(finding, ({ grouping }) => grouping(first, last, say('whyJoinsFirst')))
          : { ...finding, hint: hasPlus ? say('sumOrJoin') : finding.hint };
      }
    }
  },
};
