import type nearley from 'nearley';
import { isAlias, type Terminal } from './nearley-grammar.js';
import type { Syntax } from './syntax.js';
import type { Token } from './token.js';

// Nearley pays at every token for every rule that could start there. Most can be ruled out: those
// that cannot start with the next token, and those whose operator is not in the rest of the statement.

type RulesByName = nearley.Grammar['byName'];

/** The token types that each rule can start with; `undefined` is among them if it can be empty. */
function startersOf({
  rules,
  byName,
}: nearley.Grammar): Map<nearley.Rule, Set<string | undefined>> {
  const starters = new Map(rules.map((rule) => [rule, new Set<string | undefined>()]));
  const typesOf = (symbol: string | Terminal) =>
    typeof symbol === 'string'
      ? byName[symbol]!.flatMap((it) => [...starters.get(it)!])
      : [symbol.type];
  for (let grew = true; grew;) {
    grew = false;
    for (const rule of rules.toReversed()) {
      const types = starters.get(rule)!;
      const { size } = types;
      const mayBeEmpty = rule.symbols.every((symbol: string | Terminal) => {
        const first = typesOf(symbol);
        for (const type of first) if (type) types.add(type);
        return first.includes(undefined);
      });
      if (mayBeEmpty) types.add(undefined);
      grew ||= types.size > size;
    }
  }
  return starters;
}

/** Gives the rules that are worth predicting before the token at an index. */
export function predictor(
  grammar: nearley.Grammar,
  tokens: readonly Token[],
  syntax: Syntax,
): (at: number) => RulesByName {
  const { byName } = grammar;
  const bits = new Map([...syntax.operators].map((type, at) => [type, 1 << at]));
  const end = syntax.lineBased ? 'newline' : ';';
  const ahead = new Int32Array(tokens.length + 1);
  for (let at = tokens.length - 1; at >= 0; at--) {
    const { type } = tokens[at]!;
    ahead[at] = type === end ? 0 : ahead[at + 1]! | (bits.get(type) ?? 0);
  }

  const starters = startersOf(grammar);
  const expanded = (name: string): nearley.Rule[] =>
    byName[name]!.flatMap((rule) =>
      isAlias(rule, syntax) ? expanded(rule.symbols[0] as string) : [rule],
    );
  const choices = Object.keys(byName).map((name) => ({
    name,
    rules: expanded(name).map((rule) => ({
      rule,
      types: starters.get(rule)!,
      operator: bits.get((rule.symbols[1] as Terminal | undefined)?.type ?? '') ?? 0,
    })),
  }));

  function rulesFor(type: string, operators: number): RulesByName {
    const fitting: RulesByName = {};
    for (const { name, rules } of choices)
      fitting[name] = rules
        .filter(
          ({ types, operator }) =>
            (operator & ~operators) === 0 && (types.has(type) || types.has(undefined)),
        )
        .map(({ rule }) => rule);
    return fitting;
  }

  const known = new Map<string, Map<number, RulesByName>>();
  return (at) => {
    const { type } = tokens[at]!;
    const byOperators = known.get(type) ?? known.set(type, new Map()).get(type)!;
    const operators = ahead[at]!;
    return (
      byOperators.get(operators) ??
      byOperators.set(operators, rulesFor(type, operators)).get(operators)!
    );
  };
}
