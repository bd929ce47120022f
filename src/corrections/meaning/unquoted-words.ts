// A word that is no variable, and may be a text that lacks its quotes.

import { replace, type Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import { holdsText, isEquality, mentions, nextCodeIndex } from '../../model/queries.js';
import { expressionsOf, operandsOf } from '../../model/walk.js';
import type { Corrections } from '../correction.js';

const ANSWER = /^(?:sim|nao|yes|no|sair|fim)$/;
const VERDICT =
  /^(?:(?:a|re)provad[oa]|recuperacao|(?:im)?par|(?:posi|nega)tivo|(?:in)?valid[oa]|primo|igua(?:l|is)|erro|errou|acertou|ok)$/;
const QUANTITY = /^(?:.|.*\d)$|media|soma|total|result|valor|area|cont|maior|menor|dobro|troco/;

const isCapitalised = (name: string): boolean => /^\p{Lu}\p{Ll}/u.test(name);

const hasNumber = ({ left, right }: N.Binary) => left.kind === 'Number' || right.kind === 'Number';

const isUnderTest = (written: Written, statement: N.Statement): boolean =>
  written.pathOf(statement).some(({ kind }) => kind === 'If');

/** A proper name, an answer or a verdict. Any other word may be a variable that is missing or misnamed. */
function readsAsText(written: Written, node: N.Variable): boolean {
  const [parent, statement] = [written.parentOf(node), written.statementOf(node)];
  const { bindings } = written.names;
  const word = plain(node.name);
  if (statement.kind === 'Print' && !parent && bindings.length === 0) return true;
  const partners = parent
    ? operandsOf(parent)
    : statement.kind === 'Assign'
      ? [statement.target]
      : [];
  const sources = partners.flatMap((it) => written.sourcesOf(it));
  if (sources.some((it) => it.kind === 'Number' || (it.kind === 'Binary' && !holdsText(it))))
    return false;
  if (ANSWER.test(word)) return true;
  // `n == par` asks for a calculation.
  if (VERDICT.test(word)) return !parent && isUnderTest(written, statement);
  return (
    isCapitalised(node.name) &&
    !QUANTITY.test(word) &&
    !bindings.some(({ name }) => isCapitalised(name))
  );
}

/** Whether a word that is nearly a variable's name may be its prompt or its label, a verdict, or an answer such as `N`. */
export function mayBeText(written: Written, node: N.Variable, name: string): boolean {
  const [parent, statement] = [written.parentOf(node), written.statementOf(node)];
  const isOption = /^\p{Lu}$/u.test(node.name) || ANSWER.test(plain(node.name));
  if (parent?.kind === 'Binary' && isEquality(parent.operator))
    return isOption && operandsOf(parent).some((it) => written.isAnswer(it));
  const binding = written.names.bindings.find((it) => it.name === name);
  if (statement.kind !== 'Print' || !binding) return false;
  const givers = [binding.declaration, ...binding.writes];
  const { statements } = written;
  const next = statements[nextCodeIndex(statements, statements.indexOf(statement))];
  const isReadOrShown = (it: N.Statement | undefined) =>
    it?.kind === 'Print'
      ? expressionsOf(it).some((part) => mentions(part, name))
      : givers.some((own) => written.statementOf(own) === it && written.isAnswer(own));
  const isVerdict = (isOption || VERDICT.test(plain(node.name))) && isUnderTest(written, statement);
  const hasValue = givers.some(
    (it) =>
      it.start < node.start &&
      (written.valueGiven(it) ?? written.statementOf(it).kind !== 'Declare'),
  );
  const isSameWord = plain(node.name) === plain(name);
  if (isSameWord && !hasValue) return true;
  if (written.language.profile.output === 'template') return false;
  const leads = node.start === statement.parts[0]!.start;
  const isJoined = parent?.kind !== 'Binary' || parent.operator === 'join' || holdsText(parent);
  return (
    isVerdict ||
    (leads && isReadOrShown(next)) ||
    ((isSameWord || isJoined) && isReadOrShown(statement))
  );
}

/** A word that stands where a text could: printed, stored, passed, joined or compared. */
export function* unquotedText(written: Written, node: N.Variable): Corrections {
  const { text, declare, assign } = written.phrases;
  const [parent, statement] = [written.parentOf(node), written.statementOf(node)];
  const fits = parent
    ? parent.kind === 'Vector' ||
      parent.kind === 'Call' ||
      (parent.kind === 'Binary' && isEquality(parent.operator) && !hasNumber(parent))
    : ['Print', 'Assign', 'Declare', 'Input'].includes(statement.kind);
  const word = node.name.slice(written.language.profile.names.prefix?.length);
  // A prefix shows that a name was meant.
  if (!text || !fits || word !== node.name) return;
  const variable = declare?.(node.name) ?? assign(node.name, '0');
  yield {
    reason: say('whyVariableOrText', { code: quote(variable) }),
    edits: readsAsText(written, node) ? [replace(node, text(word))] : undefined,
  };
}
