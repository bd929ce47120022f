import { LOCALES, type Locale } from '../../diagnostics/catalogue.js';
import { usage } from '../../files/failure.js';
import { reasonOf } from '../../files/lint-config.js';
import { writeOut } from '../../files/streams.js';
import { mistakeIn } from '../../lint/configuration.js';
import { explainRule } from '../../lint/explain.js';
import { RULES } from '../../lint/rules.js';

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
