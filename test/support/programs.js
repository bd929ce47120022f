import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { lintSource } from '../../dist/lib/lint/lint.js';
import { RULES } from '../../dist/lib/lint/rules.js';
import { portabilityCheck } from '../../dist/lib/translate/portability.js';

/** A one-line way to write a program: ` | ` is a line break, and code with no main block gets one. */
export function program(language, text) {
  const source = `${text.replaceAll(' | ', '\n')}\n`;
  if (language === 'val' && !/<MAIN>/i.test(source)) return `<MAIN>\n${source}</MAIN>\n`;
  return language === 'bfs' && !source.includes('main(')
    ? `function main() {\n${source}}\n`
    : source;
}

export const findingsOf = (code, source, language) =>
  lintSource(source, LANGUAGES[language], {
    rules: RULES.filter((rule) => rule.code === code),
    checkPortability: portabilityCheck(),
  }).problems;
