import { LOCALES, localize, say, type Locale } from '../diagnostics/catalogue.js';
import { REGISTRY } from '../languages/registry.js';
import type { Rule } from './rule.js';

/** A rule's documentation as Markdown, which also reads well at a terminal. */
export function explainRule(
  { code, doc, optional, fixable }: Rule,
  locale: Locale,
  title: string = code,
): string {
  const at = LOCALES.indexOf(locale);
  const text = (message: Parameters<typeof localize>[0]) => localize(message, locale);
  const program = (source: string) => `\`\`\`${doc.language}\n${source}\n\`\`\``;
  const notes = [
    doc.what[at],
    doc.why[at],
    optional && text(say('offByDefault')),
    fixable && text(say('hasFix')),
  ].filter(Boolean);
  return `${[`## ${title}`, notes.join(' '), text(say('exampleIn', { language: REGISTRY[doc.language].name })), program(doc.example[at]!), text(say('instead')), program(doc.instead[at]!)].join('\n\n')}\n`;
}
