import { pick, type Bilingual } from '../diagnostics/bilingual.js';
import { localize, say, type Locale } from '../diagnostics/catalogue.js';
import { LANGUAGE_IDS, REGISTRY } from '../languages/registry.js';
import { explainRule } from '../lint/explain.js';
import { RULES } from '../lint/rules.js';
import { CODES } from '../model/codes.js';
import type { Explanation, ProgramExample } from './explanation.js';
import { EXPLANATIONS, GROUPS } from './explanations.js';
import { fenced, page } from './markdown.js';

function commandFor(example: ProgramExample, locale: Locale): string {
  const { language, to, lint, edition, verify, maxSteps, buildsInputIn } = example;
  const words = [
    'quinteto',
    to ? 'translate' : lint ? 'lint' : 'run',
    localize(say('exampleFile', { extension: REGISTRY[language].extensions[0]! }), locale),
    to && `--to ${to}`,
    edition && `--edition ${edition}`,
    verify && '--verify',
    maxSteps && `--max-steps ${maxSteps}`,
    buildsInputIn && `--input ${localize(say('answersFile'), locale)}`,
  ];
  return words.filter(Boolean).join(' ');
}

function howToTry(example: ProgramExample, locale: Locale): string {
  const command = commandFor(example, locale);
  const input = example.input && pick(example.input, locale);
  return localize(
    input ? say('commandAndInput', { command, input }) : say('commandAlone', { command }),
    locale,
  );
}

function showExample({ example, instead }: Explanation, locale: Locale): string[] {
  const [label, fixed] = [localize(say('exampleLabel'), locale), localize(say('instead'), locale)];
  if ('situation' in example) return [`${label} ${pick(example.situation, locale)}`];
  if ('command' in example) {
    const remedy = instead && 'command' in instead ? [fixed, fenced('sh', instead.command)] : [];
    return [label, fenced('sh', example.command), ...remedy];
  }
  const { language } = example;
  const better = { ...example, ...instead };
  const [before, after] = [howToTry(example, locale), howToTry(better, locale)];
  return [
    localize(say('exampleIn', { language: REGISTRY[language].name }), locale),
    fenced(language, pick(example.source, locale)),
    before,
    fixed,
    ...(better.source === example.source ? [] : [fenced(language, pick(better.source, locale))]),
    ...(after === before ? [] : [after]),
  ];
}

/** A code can be both an error and the lint rule that foresees it; then both are explained. */
export function explainCode(code: string, locale: Locale): string | undefined {
  const explanation = EXPLANATIONS.find((it) => it.code === code);
  const rule = RULES.find((it) => it.code === code);
  if (!explanation) return rule && explainRule(rule, locale);
  const { what, remedy } = explanation;
  const own = page([
    `## ${code}`,
    `${pick(what, locale)} ${pick(remedy, locale)}`,
    ...showExample(explanation, locale),
  ]);
  const title = localize(say('asLintRule', { code }), locale);
  return rule ? `${own}\n${explainRule(rule, locale, title)}` : own;
}

export function listCodes(locale: Locale): string {
  const width = Math.max(...CODES.map(({ length }) => length)) + 2;
  const section = (title: string, items: readonly { code: string; what: Bilingual }[]) =>
    [`${title}:`, ...items.map(({ code, what }) => code.padEnd(width) + pick(what, locale))].join(
      '\n',
    );
  return page([
    ...GROUPS.map(({ title, explanations }) => section(pick(title, locale), explanations)),
    section(
      localize(say('lintRulesTitle'), locale),
      RULES.map(({ code, doc }) => ({ code, what: doc.what })),
    ),
    localize(say('howToExplain', { languages: LANGUAGE_IDS }), locale),
  ]);
}
