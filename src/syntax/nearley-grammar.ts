import nearley from 'nearley';
import type { Syntax } from './syntax.js';

export interface Terminal {
  type?: string;
  literal?: string;
}

interface Rule {
  name: string;
  symbols: (string | Terminal)[];
  postprocess?: nearley.Postprocessor;
}

/** What the build makes of a `.ne` file. `id` is the action that only passes its operand on. */
interface Compiled {
  ParserRules: Rule[];
  ParserStart: string;
  id: nearley.Postprocessor;
}

/** A quoted terminal names a token type, so that `"if"` also stands for `IF`. */
const rulesOf = ({ ParserRules }: Compiled): Rule[] =>
  ParserRules.map((rule) => ({
    ...rule,
    symbols: rule.symbols.map((symbol) =>
      typeof symbol === 'string' ? symbol : { type: symbol.type ?? symbol.literal },
    ),
  }));

export function newGrammar(syntax: Pick<Syntax, 'grammar'>): nearley.Grammar {
  const compiled = syntax.grammar as Compiled;
  return nearley.Grammar.fromCompiled({
    ParserRules: rulesOf(compiled),
    ParserStart: compiled.ParserStart,
  });
}

/** Whether a rule only passes on what another has built, as from one level of precedence to the next. */
export const isAlias = ({ symbols, postprocess }: nearley.Rule, syntax: Syntax): boolean =>
  postprocess === (syntax.grammar as Compiled).id &&
  symbols.length === 1 &&
  typeof symbols[0] === 'string';
