import type { Binding } from '../../analysis/resolve-names.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import { isComparison, isOperation, isVariable, numberOf } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { someStatement } from '../../model/walk.js';
import { counterOf, HOLDS, limitOf, numberOnEntry, stepsByOneAtEnd } from '../loops.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { totalOf } from '../totals.js';
import { isInput } from '../writes.js';

const FILLER =
  /^(?:\P{L}*|x+|nenhum.*|nul[oa]|none|nomes?|nada|zero|vazi[oa]|dom(?:ingo)?|terreo|.*invalid.*|empty)$/u;
const WAITS = /pausa|enter|tecla|lixo|espera|continu|nome|\bok\b|wait|key/;
const LEAVES_OUT = /exceto|menos o|sem [oa] prim|a partir|demais|\bpul[ae]|posicao 0|except|skip/;

/** A text may also be a heading, in capitals, or be seen to in another text. */
function isFiller([head, second]: readonly N.Expression[], { source }: Subject): boolean {
  if (head!.kind !== 'Text') return !numberOf(head);
  const { value } = head!;
  return (
    FILLER.test(plain(value)) ||
    (second!.kind === 'Text' && /\p{Ll}/u.test(value) !== /\p{Ll}/u.test(second!.value)) ||
    source.indexOf(value) !== source.lastIndexOf(value)
  );
}

/** The arrays that are written out once, and whose first is no filler. Its `head` is 0 if that is a text. */
function* listsIn(subject: Subject): Generator<Binding & { head: number; size: number }> {
  if (subject.all('Index', 'Unary').length === 0) return;
  for (const node of subject.all('Declare', 'Assign')) {
    const lists =
      node.kind === 'Declare'
        ? node.declarators
        : node.value.kind === 'Vector'
          ? [{ target: node.target, elements: node.value.elements }]
          : [];
    for (const { target, elements = [] } of lists)
      if (
        elements.length > 1 &&
        !isFiller(elements, subject) &&
        subject.writesOf(target).length === 1
      )
        yield {
          ...subject.analysis.names.bindingOf.get(target)!,
          head: numberOf(elements[0]) ?? 0,
          size: elements.length,
        };
  }
}

/** A total that takes the counter in each round, beside an answer of that round which nothing uses. */
function* countersAddedUp(subject: Subject): Generator<{ amount: N.Variable; answer: string }> {
  for (const [{ reads, name }, writes] of subject.writes) {
    const read = reads.length === 0 && writes.find(isInput);
    const loop = read && subject.written.loopOf(read.statement);
    const counter = loop && !WAITS.test(plain(subject.textOf(loop))) && counterOf(loop);
    for (const node of counter ? loop.body : []) {
      const { amount } = (node.kind === 'Assign' && totalOf(subject, node.target)) || {};
      if (amount?.kind === 'Variable' && counter && amount.name === counter.name)
        yield { amount, answer: name };
    }
  }
}

export const unusedElement: Rule = {
  code: 'unused-element',
  doc: {
    what: [
      'A loop over a list that leaves its first element out, or that uses the positions and not the elements, or not the values that it reads.',
      'Um laço sobre uma lista que deixa o primeiro elemento de fora, ou que usa as posições em vez dos elementos ou dos valores que lê.',
    ],
    why: [
      'Positions start at 0, and the element at position `i` is `v[i]`.',
      'As posições começam em 0, e o elemento da posição `i` é `v[i]`.',
    ],
    language: 'val',
    example: inBoth(
      '<MAIN>\n    v(7, 4, 9)\n    <RT> [i(1); i < v.TAM; i++]\n        << v[i]\n    </RT>\n</MAIN>',
    ),
    instead: inBoth(
      '<MAIN>\n    v(7, 4, 9)\n    <RT> [i(0); i < v.TAM; i++]\n        << v[i]\n    </RT>\n</MAIN>',
    ),
  },
  *check(subject) {
    for (const { amount, answer } of countersAddedUp(subject))
      yield {
        ...spanOf(amount),
        message: say('addsCounter', { name: quote(answer) }),
        hint: say('addAnswer', { name: quote(answer) }),
      };
    for (const { name, reads, head, size } of listsIn(subject)) {
      const { written } = subject;
      const uses = reads.filter((it) => !isOperation(written.parentOf(it) ?? it, 'length'));
      const [first] = uses.length > 0 ? uses : reads;
      const loop = first && written.loopOf(written.statementOf(first));
      const counter = loop && counterOf(loop);
      if (!counter) continue;
      const words = { name: quote(name), element: quote(`${name}[${counter.name}]`) };
      const isCounter = (node: N.Expression | undefined) =>
        !!node && isVariable(node, counter.name);
      if (uses.length === 0) {
        const position = written.names.bindingOf.get(counter)?.reads.find((read) => {
          const statement = written.statementOf(read);
          const isStep = statement.kind === 'Assign' && isCounter(statement.target);
          const isIndex = written.parentOf(read)?.kind === 'Index' || statement.kind === 'Store';
          return statement !== loop && contains(loop, read) && !isStep && !isIndex;
        });
        if (position && !/posi|[ií]ndice|index/i.test(subject.textOf(loop)))
          yield {
            ...spanOf(position),
            message: say('usesPosition', words),
            hint: say('elementIs', words),
          };
        continue;
      }
      const isByCounter = (use: N.Variable) => {
        const parent = written.parentOf(use);
        return parent?.kind === 'Index' && isCounter(parent.index) && contains(loop, use);
      };
      // A test may pass over it anyway, or a search may start from its value.
      const takesHead = (test: N.Expression | undefined) =>
        test?.kind === 'Binary' &&
        isComparison(test.operator) &&
        test.left.kind === 'Index' &&
        isVariable(test.left.array, name) &&
        test.right.kind === 'Number' &&
        head > 0 &&
        HOLDS[test.operator](head, test.right.value);
      // Of a list of texts, only a part may be wanted, or each may be shown under its own number.
      const { limit, isIncluded } = limitOf(loop) ?? {};
      const isPlainWalk =
        (numberOf(limit) ?? size) + Number(isIncluded) >= size &&
        !subject.readsOf(counter).some(written.isShown);
      if (
        (head !== 0 || isPlainWalk) &&
        uses.every(isByCounter) &&
        !someStatement(loop.body, (it) => it.kind === 'If' && !takesHead(it.branches[0]!.test)) &&
        stepsByOneAtEnd(loop) &&
        numberOnEntry(subject, counter, loop, (it) => it === 1) &&
        !LEAVES_OUT.test(plain(subject.source))
      )
        yield {
          ...subject.headOf(loop),
          message: say('skipsFirst', { element: quote(`${name}[0]`) }),
          hint: say('startAtZero'),
        };
    }
  },
};
