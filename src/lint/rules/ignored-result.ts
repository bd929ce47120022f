import { callsIn } from '../../analysis/call-graph.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { givesValue } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { someStatement } from '../../model/walk.js';
import type { Rule } from '../rule.js';
import { Subject } from '../subject.js';

/** The functions that print, read or change an array, themselves or through others. */
function withEffects({ functions }: Subject): Set<string> {
  const callers = new Map<string, string[]>(functions.map(({ name }) => [name, []]));
  for (const { name, body } of functions)
    for (const callee of new Set(callsIn(body))) callers.get(callee)?.push(name);
  const acts = ({ kind }: N.Statement) => kind === 'Print' || kind === 'Input' || kind === 'Store';
  const found = new Set(
    functions.filter(({ body }) => someStatement(body, acts)).map(({ name }) => name),
  );
  for (const name of found) callers.get(name)!.forEach((caller) => found.add(caller));
  return found;
}

export const ignoredResult: Rule = {
  code: 'ignored-result',
  doc: {
    what: [
      'A call, on a line of its own, of a function that only works out a value.',
      'Uma chamada, sozinha na linha, de uma função que só calcula um valor.',
    ],
    why: [
      'The value is lost, and the arguments stay as they were. A function that prints, reads or changes an array is not reported.',
      'O valor se perde, e os argumentos ficam como estavam. Uma função que imprime, lê ou muda um vetor não é apontada.',
    ],
    language: 'val',
    example: inBoth(
      '<FUNCTION> «half|metade»(n)\n    RETORNA n / 2\n</FUNCTION>\n\n<MAIN>\n    >> «price|preco»\n    «half|metade»(«price|preco»)\n    << «price|preco»\n</MAIN>',
    ),
    instead: inBoth(
      '<FUNCTION> «half|metade»(n)\n    RETORNA n / 2\n</FUNCTION>\n\n<MAIN>\n    >> «price|preco»\n    «price|preco»(«half|metade»(«price|preco»))\n    << «price|preco»\n</MAIN>',
    ),
  },
  *check(subject) {
    const { functions, faults } = subject.analysis.names;
    const givers = new Set(subject.functions.filter(givesValue));
    let effectful: Set<string> | undefined;
    for (const statement of givers.size > 0 ? subject.statements : []) {
      if (statement.kind !== 'Evaluate' || statement.value.kind !== 'Call') continue;
      const call = statement.value;
      const fn = functions.get(call.name);
      if (!fn || !givers.has(fn) || fn.result === 'void' || faults.has(call)) continue;
      if ((effectful ??= withEffects(subject)).has(call.name)) continue;
      const finding = {
        ...spanOf(call),
        message: say('ignoredResult', { name: quote(call.name) }),
      };
      yield subject.advise(finding, ({ usingResult }, written) =>
        usingResult(written, statement, call),
      );
    }
  },
};
