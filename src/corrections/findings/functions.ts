import { argumentsOf } from '../../analysis/odd-shapes.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, quoteWhole, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { codeOf } from '../../model/queries.js';
import type { Corrections } from '../correction.js';
import { foreignCommand } from '../meaning/foreign-habits.js';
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
  const code = codeOf(body);
  // The return after an `if` is the base case.
  const last =
    code.at(-1)?.kind === 'Return' && code.at(-2)?.kind === 'If' ? code.at(-2) : code.at(-1);
  return (
    last === statement ||
    (last?.kind === 'If' && last.branches.some((it) => endsWith(it.body, statement)))
  );
}

/** Only a function's own result has one obvious use. */
export function* usingResult(written: Written, statement: N.Evaluate, call: N.Call): Corrections {
  const { assign, print, giveBack } = written.phrases;
  const text = written.textOf(call);
  const owner = written.ownerOf(call)!;
  if (owner.name === call.name) {
    const reason = say('whyReturnValue', { name: quote(owner.name) });
    if (endsWith(owner.body, statement))
      yield { reason, edits: [written.replaceStatement(statement, giveBack!(text))] };
    yield { reason };
  }
  yield {
    reason: say('whyUseResult', {
      print: quoteWhole(print(text)) ?? quote(print('…')),
      assign: quoteWhole(assign('…', text)) ?? quote(assign('…', '…')),
    }),
  };
}
