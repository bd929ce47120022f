import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plainWords } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import { assignmentsOf, isLoop, isOperation, isVariable } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';

/** A result, with what belongs on the right of its operator and what on the left. */
const FORMULAS = [
  {
    operator: 'subtract',
    result: /^ ?(?:valor )?(?:troco|change)$/,
    second:
      /^(?!.*(?:pag|dinheiro|receb|entreg|dado)).*\b(?:preco|conta|total|compra|custo|price|bill)\b/,
    first: /^(?!.*preco).*\b(?:pago|pagamento|recebido|dinheiro|paid)$/,
  },
  {
    operator: 'subtract',
    result: /^ ?(?:idade|age)$/,
    second: /\b(?:nasc|birth)/,
    first: /\b(?:ano|atual|hoje|year)$/,
  },
  {
    operator: 'divide',
    result: /^ ?(?:parte|cota|cada(?: um)?|por pessoa)$/,
    second: /^ ?(?:amigos|pessoas)$/,
    first: /^ ?(?:conta|premio|valor|total)$/,
  },
];

/** Whether the order of a parameter and another may matter. */
const isOrdered = ({ target }: N.Parameter, subject: Subject): boolean =>
  subject.readsOf(target).some((read) => {
    const user = subject.written.parentOf(read);
    return user !== undefined && isOperation(user, 'divide', 'remainder', 'power', 'subtract');
  });

const countsRounds = ({ target }: N.Parameter, subject: Subject): boolean =>
  subject.readsOf(target).some((read) => isLoop(subject.written.statementOf(read)));

/** In a function's only call, two arguments that each have the name of the other's parameter. */
function crossedIn(call: N.Call, subject: Subject): N.Parameter[] | undefined {
  const { functions, calls } = subject.analysis.names;
  const parameters = functions.get(call.name)?.parameters ?? [];
  const crossed = parameters.filter(
    ({ target }, at) =>
      // `a` and `n2` say nothing of what they hold.
      /^_?\p{L}[\p{L}_]+$/u.test(target.name) &&
      parameters.some(
        (other, to) =>
          to !== at &&
          call.args.length === parameters.length &&
          isVariable(call.args[at]!, other.target.name) &&
          isVariable(call.args[to]!, target.name),
      ),
  );
  return crossed.length === 2 &&
    // A test may have shown that they belong the other way round.
    subject.written.pathOf(subject.written.statementOf(call)).every(({ kind }) => kind !== 'If') &&
    calls.filter(({ name }) => name === call.name).length === 1 &&
    (crossed.some((it) => isOrdered(it, subject)) ||
      countsRounds(crossed[0]!, subject) !== countsRounds(crossed[1]!, subject))
    ? crossed
    : undefined;
}

export const swappedValues: Rule = {
  code: 'swapped-values',
  doc: {
    what: [
      'Two values whose names show that they are in the wrong order: as arguments, in the subtraction for a change or an age, or in the division for a share.',
      'Dois valores que, pelos nomes, estão na ordem errada: como argumentos, na subtração de um troco ou de uma idade, ou na divisão de uma conta.',
    ],
    why: [
      'Arguments go by their place, and not by their names. A subtraction the wrong way round gives a negative number.',
      'Os argumentos valem pela posição, e não pelo nome. Uma subtração ao contrário dá um número negativo.',
    ],
    language: 'blank',
    example: inBoth(
      'var «price|preco» = ask\nvar «paid|pago» = ask\nvar «change|troco» = «price|preco» - «paid|pago»\nshow «change|troco»',
    ),
    instead: inBoth(
      'var «price|preco» = ask\nvar «paid|pago» = ask\nvar «change|troco» = «paid|pago» - «price|preco»\nshow «change|troco»',
    ),
  },
  *check(subject) {
    for (const call of subject.all('Call')) {
      const [first, second] =
        crossedIn(call, subject)?.map(({ target }) => quote(target.name)) ?? [];
      if (first && second)
        yield {
          ...spanOf(call),
          message: say('argumentsCrossed', { name: quote(call.name), first, second }),
          hint: say('swapThem'),
        };
    }
    for (const operation of subject.operations('subtract', 'divide')) {
      const { left, right } = operation;
      if (left.kind !== 'Variable' || right.kind !== 'Variable') continue;
      const kind = FORMULAS.find(
        ({ operator, first, second }) =>
          operator === operation.operator &&
          second.test(plainWords(left.name)) &&
          first.test(plainWords(right.name)),
      );
      if (!kind) continue;
      const { written } = subject;
      const { target } =
        assignmentsOf(written.statementOf(operation)).find(({ value }) => value === operation) ??
        {};
      // One that is tested or calculated with may have its sign seen to.
      if (
        target &&
        kind.result.test(plainWords(target.name)) &&
        written.names.bindingOf.get(target)?.reads.every(written.isShown)
      )
        yield {
          ...spanOf(operation),
          message: say(kind.operator === 'divide' ? 'divisionReversed' : 'subtractionReversed', {
            name: quote(target.name),
            left: quote(left.name),
            right: quote(right.name),
          }),
          hint: say('swapThem'),
        };
    }
  },
};
