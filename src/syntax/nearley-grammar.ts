import nearley from 'nearley';
import type { Syntax } from './syntax.js';
import type { Token } from './token.js';

/** Below this, trimming the grammar costs more than it saves. */
const TOKENS_WORTH_TRIMMING = 1000;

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

/**
 * Nearley pays at every token for every rule that could start there. A rule that needs a token which
 * the file does not have can go, and then so can each precedence level that is left with no operator.
 */
function trimmed(compiled: Compiled, types: ReadonlySet<string>): Rule[] {
  let rules = rulesOf(compiled);
  for (let count = 0; count !== rules.length;) {
    count = rules.length;
    const names = new Set(rules.map(({ name }) => name));
    rules = rules.filter(({ symbols }) =>
      symbols.every((symbol) =>
        typeof symbol === 'string' ? names.has(symbol) : types.has(symbol.type!),
      ),
    );
  }
  const isAlias = ({ name, symbols, postprocess }: Rule) =>
    postprocess === compiled.id &&
    symbols.length === 1 &&
    rules.filter((rule) => rule.name === name).length === 1;
  const aliases = new Map(rules.filter(isAlias).map(({ name, symbols }) => [name, symbols[0]!]));
  const resolve = (symbol: string | Terminal): string | Terminal =>
    typeof symbol === 'string' && aliases.has(symbol) ? resolve(aliases.get(symbol)!) : symbol;
  return rules.map((rule) => ({ ...rule, symbols: rule.symbols.map(resolve) }));
}

const whole = new WeakMap<Syntax, nearley.Grammar>();

/** Given the tokens, a grammar that may accept only them; its expectations are then no use for messages. */
export function grammarOf(syntax: Syntax, tokens: readonly Token[] = []): nearley.Grammar {
  const compiled = syntax.grammar as Compiled;
  const from = (ParserRules: Rule[]) =>
    nearley.Grammar.fromCompiled({ ParserRules, ParserStart: compiled.ParserStart });
  if (tokens.length >= TOKENS_WORTH_TRIMMING) {
    const types = new Set<string>();
    for (const { type } of tokens) types.add(type);
    return from(trimmed(compiled, types));
  }
  if (!whole.has(syntax)) whole.set(syntax, from(rulesOf(compiled)));
  return whole.get(syntax)!;
}
