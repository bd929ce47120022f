import { quote, say } from '../diagnostics/catalogue.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { LANGUAGE_IDS, type LanguageId } from '../languages/registry.js';
import type { Message } from '../model/problem.js';
import type { Rule } from './rule.js';
import { DEFAULT_RULES, RULE_CODES, RULES } from './rules.js';

/** The content of quinteto.json, and equally the command line's flags. */
export interface Configuration {
  select?: string[];
  extendSelect?: string[];
  ignore?: string[];
  targets?: LanguageId[];
}

const VERSION = 1;
const LISTS: Record<keyof Configuration, readonly string[]> = {
  select: RULE_CODES,
  extendSelect: RULE_CODES,
  ignore: RULE_CODES,
  targets: LANGUAGE_IDS,
};
const KEYS = ['$schema', 'version', ...Object.keys(LISTS)];

export interface Mistake {
  message: Message;
  hint?: Message;
  /** The key at fault and, in a list, the position of the item. */
  path: (string | number)[];
}

export function mistakeIn(value: unknown): Mistake | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return { path: [], message: say('configNotObject') };
  for (const [key, items] of Object.entries(value) as [string, unknown][]) {
    if (!KEYS.includes(key))
      return {
        path: [key],
        message: say('unknownKey', { key: quote(key) }),
        hint:
          didYouMean(key, KEYS) ?? say('chooseFrom', { choices: Object.keys(LISTS).map(quote) }),
      };
    if (key === 'version' && items !== VERSION)
      return { path: [key], message: say('unknownVersion', { version: VERSION }) };
    if (!(key in LISTS) || items === undefined) continue;
    if (!Array.isArray(items) || items.some((item) => typeof item !== 'string'))
      return { path: [key], message: say('notAList', { key: quote(key) }) };
    const known = LISTS[key as keyof Configuration];
    const word = (items as string[]).find((item) => !known.includes(item));
    if (word === undefined) continue;
    const path = [key, items.indexOf(word)];
    if (key === 'targets')
      return {
        path,
        message: say('unknownTarget', { name: quote(word) }),
        hint: didYouMean(word, known) ?? say('chooseFrom', { choices: [...known] }),
      };
    return {
      path,
      message: say('unknownRule', { code: quote(word) }),
      hint: didYouMean(word, known) ?? say('listRules', { list: say('rulesControl') }),
    };
  }
  return undefined;
}

/** Later layers win: the file's, then the command line's. */
export function selectedRules(layers: readonly Configuration[]): Rule[] {
  let codes: string[] = DEFAULT_RULES.map(({ code }) => code);
  for (const { select, extendSelect = [], ignore = [] } of layers)
    codes = [...(select ?? codes), ...extendSelect].filter((code) => !ignore.includes(code));
  return RULES.filter(({ code }) => codes.includes(code));
}
