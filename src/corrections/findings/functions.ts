import { argumentsOf } from '../../analysis/odd-shapes.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, quoteWhole, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { codeOf, isLiteral, isVariable, parameterNames } from '../../model/queries.js';
import type { Corrections } from '../correction.js';
import { foreignCommand } from '../meaning/foreign-habits.js';
import { wouldGiveBaseCase } from '../meaning/results.js';
import { misspelt } from '../meaning/variable-names.js';
import { foreignMeaning } from '../vocabulary.js';

export function* calling(written: Written, node: N.Assign, meant: string | undefined): Corrections {
  const { target } = node;
  const args = argumentsOf(node);
  if (meant) yield* misspelt(target.name, meant, [target]);
  yield* foreignCommand(written, node, target.name);
  const [vector, element] = args.map((arg) => written.textOf(arg));
  const { assign, length } = written.phrases;
  if (foreignMeaning(target.name) === 'append' && element)
    yield {
      reason: say('whyAppend'),
      edits: [replace(node, assign(`${vector}[${length!(vector!)}]`, element))],
    };
  yield {
    reason: meant
      ? say('didYouMean', { word: quote(meant) })
      : say('whyNoLibrary', { language: written.language.title }),
  };
}

/** Whether a statement is the last step of its way through a function. */
function endsWith(body: readonly N.Statement[], statement: N.Statement): boolean {
  const last = codeOf(body).at(-1);
  return (
    last === statement ||
    (last?.kind === 'If' && last.branches.some((it) => endsWith(it.body, statement)))
  );
}

/** Whether it is all that a branch does, and the function then only gives back a parameter or a literal: its base case. */
function precedesBaseCase(fn: N.FunctionDefinition, statement: N.Statement): boolean {
  const [choice, last] = codeOf(fn.body).slice(-2);
  const value = last?.kind === 'Return' ? last.value : undefined;
  if (choice?.kind !== 'If' || !value) return false;
  const isBase = isLiteral(value) || parameterNames(fn).some((name) => isVariable(value, name));
  return (
    isBase &&
    choice.branches.some(
      ({ body }) =>
        codeOf(body).every((it) => it === statement || it.kind === 'Declare') &&
        body.includes(statement),
    )
  );
}

/** Only a function's own result has one obvious use. */
export function* usingResult(written: Written, statement: N.Evaluate, call: N.Call): Corrections {
  const { assign, print, giveBack } = written.phrases;
  const text = written.textOf(call);
  const owner = written.ownerOf(call)!;
  if (
    owner.name === call.name &&
    (endsWith(owner.body, statement) || precedesBaseCase(owner, statement))
  )
    yield wouldGiveBaseCase(written, owner, call)
      ? { reason: say('useOwnResult', { name: quote(owner.name) }) }
      : {
          reason: say('whyReturnValue', { name: quote(owner.name) }),
          edits: [written.replaceStatement(statement, giveBack!(text))],
        };
  yield {
    reason: say('whyUseResult', {
      print: quoteWhole(print(text)) ?? quote(print('…')),
      assign: quoteWhole(assign('…', text)) ?? quote(assign('…', '…')),
    }),
  };
}
