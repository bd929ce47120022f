// A whole program in another language is one mistake, however many of its lines are wrong here.

import { quote, say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import { LANGUAGES } from '../languages/all.js';
import type { Language } from '../languages/language.js';
import { REGISTRY } from '../languages/registry.js';
import type { Problem } from '../model/problem.js';
import type { Token } from '../syntax/token.js';
import type { Scene } from './scene.js';
import { endsUnit, failureOf, topicOf } from './syntax/strict.js';

/** The start of a program tells its language. */
const MAX_READ = 4000;

/** Each has all of its signs. */
const FOREIGN: Record<string, RegExp[]> = {
  'Portugol Studio': [/^\s*programa\s*\{/m, /\bfun[cç][aã]o\s+in[ií]cio\b/],
  VisuAlg: [/^\s*algoritmo\b/im, /^\s*(?:fim_?algoritmo\b|in[ií]cio\s*$)/im],
  Java: [/\bstatic\s+void\s+main\b|^\s*(?:public\s+)?class\s+\w+\s*\{/m, /\bSystem\./],
  'C++': [/^\s*#include\s*<|\bmain\s*\(/m, /\b(?:cout\s*<<|cin\s*>>)/],
  C: [/^\s*#include\s*<|\b(?:int|void)\s+main\s*\(/m, /\b(?:printf|scanf|puts)\s*\(/],
};
const PYTHON_LINE =
  /^\s*(?:print\(.*\)|\w+ *= *(?:\w+\()?input\(.*\)|(?:if|elif|while|for|def) .*:|else:|import \w+|from \w+ import .*)\s*(?:#.*)?$/gm;

/** How many of a text's commands are right in a language, and how many of its units are wrong. */
function fitOf(
  source: string,
  language: Language,
): { commands: number; wrong: number; units: number } {
  const fit = { commands: 0, wrong: 0, units: 0 };
  let unit: Token[] = [];
  for (const token of language.tokenize(source)) {
    if (token.type !== 'comment') unit.push(token);
    if (!endsUnit(token, language)) continue;
    if (unit[0]!.text !== '') {
      fit.units++;
      if (failureOf(unit, { source, language })) fit.wrong++;
      else if (
        ['print', 'read', 'declare', 'assign', 'main'].includes(topicOf(unit, language) ?? '')
      )
        fit.commands++;
    }
    unit = [];
  }
  return unit.length > 0 ? { ...fit, wrong: fit.wrong + 1, units: fit.units + 1 } : fit;
}

const startOf = (source: string): string =>
  source.length <= MAX_READ ? source : source.slice(0, MAX_READ).replace(/[^\n]*$/, '');

/** The one of the five that a text is written in, mistakes and all, if that is plain to see. */
export function languageOf(source: string): Language | undefined {
  const [best] = Object.values(LANGUAGES)
    .map((language) => ({ language, ...fitOf(startOf(source), language) }))
    .filter(({ commands, wrong, units }) => commands > 0 && wrong <= units / 3)
    .sort((a, b) => b.commands - a.commands);
  return best?.language;
}

export function inOtherLanguage({ source, language, named, layout }: Scene): Problem | undefined {
  const start = startOf(source);
  const lines = start.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  if (lines.length < 2 || fitOf(start, language).commands > 0) return undefined;
  const first = source.search(/\S/);
  const at = { start: first, end: layout.lineAround(first).end };
  const other = languageOf(source);
  if (other && other !== language) {
    const words = { ...named, other: other.title };
    const control = say('languageControl', {
      ...words,
      id: other.id,
      extension: quote(REGISTRY[other.id].extensions[0]!),
    });
    return error('syntax', at, say('otherLanguage', words), control);
  }
  const isPython = (start.match(PYTHON_LINE)?.length ?? 0) >= 2 && !/[;{]\s*$/m.test(start);
  const name =
    Object.keys(FOREIGN).find((it) => FOREIGN[it]!.every((sign) => sign.test(start))) ??
    (isPython ? 'Python' : undefined);
  if (!name) return undefined;
  const list = say('commandsControl', { language: language.id });
  return error(
    'syntax',
    at,
    say('otherLanguage', { ...named, other: name }),
    say('rewriteIt', { ...named, other: name, list }),
  );
}
