import { LOCALES, type Locale } from '../../diagnostics/catalogue.js';
import { mistakeIn } from '../../lint/configuration.js';
import { explainRule } from '../../lint/explain.js';
import { RULES } from '../../lint/rules.js';
import { usage } from '../failure.js';
import { reasonOf } from '../lint-config.js';
import { writeOut } from '../streams.js';

export function explain(code: string | undefined, locale: Locale): void {
  if (code === undefined)
    return writeOut(
      RULES.map(
        (rule) => `${rule.code.padEnd(24)}${rule.doc.what[LOCALES.indexOf(locale)]}\n`,
      ).join(''),
    );
  const rule = RULES.find((it) => it.code === code);
  if (!rule) throw usage(reasonOf(mistakeIn({ select: [code] })!));
  writeOut(explainRule(rule, locale));
}
