import { targetsOf } from '../../analysis/resolve-names.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, quoteWhole, say } from '../../diagnostics/catalogue.js';
import { phrasesOf } from '../../languages/phrases.js';
import type * as N from '../../model/nodes.js';
import { givesValue, isShortCircuit, isVariable, parameterNames } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { expressionsOf, operandsOf, someExpression, someStatement } from '../../model/walk.js';
import type { Rule } from '../rule.js';

function callIn(node: N.Expression, name: string): N.Call | undefined {
  if (node.kind === 'Call' && node.name === name) return node;
  return (isShortCircuit(node) ? [node.left] : operandsOf(node))
    .map((it) => callIn(it, name))
    .find(Boolean);
}

/** A call of the function that no path through some statements avoids. */
function certainCall(body: readonly N.Statement[], name: string): N.Call | undefined {
  for (const node of body) {
    const always =
      node.kind === 'If'
        ? [node.branches[0]!.test!]
        : node.kind === 'For'
          ? [node.init.value]
          : expressionsOf(node);
    const inBranches =
      node.kind === 'If' && !node.branches.at(-1)!.test
        ? node.branches.map((it) => certainCall(it.body, name))
        : [];
    const call =
      always.map((it) => callIn(it, name)).find(Boolean) ??
      (inBranches.every(Boolean) ? inBranches[0] : undefined);
    if (call || someStatement([node], ({ kind }) => kind === 'Return')) return call;
  }
  return undefined;
}

/** With nothing else that could change, such a call takes the same path again. */
function sameCall(fn: N.FunctionDefinition, calls: readonly N.Call[]): N.Call | undefined {
  const names = parameterNames(fn);
  const mayDiffer =
    someStatement(
      fn.body,
      (node) =>
        node.kind === 'Input' ||
        node.kind === 'Store' ||
        targetsOf(node).some(({ name }) => names.includes(name)),
    ) || someExpression(fn.body, (node) => node.kind === 'Call' && node.name !== fn.name);
  return mayDiffer
    ? undefined
    : calls.find(
        ({ args }) =>
          args.length === names.length && args.every((arg, at) => isVariable(arg, names[at]!)),
      );
}

export const endlessRecursion: Rule = {
  code: 'endless-recursion',
  doc: {
    what: [
      'A function that calls itself on every path, or with the very values that it was given.',
      'Uma função que chama a si mesma em todos os caminhos, ou com os mesmos valores que recebeu.',
    ],
    why: [
      'A recursion needs a case that answers without another call, and each call must come nearer to it.',
      'Uma recursão precisa de um caso que responda sem nova chamada, e cada chamada precisa chegar mais perto dele.',
    ],
    language: 'val',
    example: inBoth(
      '<FUNCTION> «count|contagem»(n)\n    << n\n    «count|contagem»(n - 1)\n</FUNCTION>\n\n<MAIN>\n    «count|contagem»(3)\n</MAIN>',
    ),
    instead: inBoth(
      '<FUNCTION> «count|contagem»(n)\n    <SE> [n > 0]\n        << n\n        «count|contagem»(n - 1)\n    </SE>\n</FUNCTION>\n\n<MAIN>\n    «count|contagem»(3)\n</MAIN>',
    ),
  },
  *check(subject) {
    const byName = new Map(subject.functions.map((fn) => [fn.name, { fn, calls: [] as N.Call[] }]));
    for (const call of subject.analysis.names.calls) {
      const own = byName.get(call.name);
      if (own && contains(own.fn, call)) own.calls.push(call);
    }
    for (const [name, { fn, calls }] of byName) {
      if (calls.length === 0) continue;
      const [certain, same] = [certainCall(fn.body, name), sameCall(fn, calls)];
      if (certain) {
        const { when, giveBack } = phrasesOf(subject.language);
        const hint = say('addBaseCase', {
          line: subject.lines.lineOf(certain.start),
          code: quoteWhole(when('…', giveBack!(givesValue(fn) ? '…' : undefined)))!,
        });
        yield { ...spanOf(certain), message: say('alwaysRecurses', { name: quote(name) }), hint };
      } else if (same)
        yield {
          ...spanOf(same),
          message: say('recursesUnchanged', { name: quote(name) }),
          hint: say('comeNearer'),
        };
    }
  },
};
