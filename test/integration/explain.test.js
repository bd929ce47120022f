import test from 'ava';
import { pick } from '../../dist/lib/diagnostics/bilingual.js';
import { LOCALES } from '../../dist/lib/diagnostics/catalogue.js';
import { explainCode, listCodes } from '../../dist/lib/explain/explain-code.js';
import { explainLanguage, languageNamed } from '../../dist/lib/explain/explain-language.js';
import { EXPLANATIONS } from '../../dist/lib/explain/explanations.js';
import { format, lint, run } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { CHEAT_SHEETS } from '../../dist/lib/languages/cheat-sheets.js';
import { RULE_CODES } from '../../dist/lib/lint/rules.js';
import { CODES } from '../../dist/lib/model/codes.js';
import { memoryHost } from '../../dist/lib/runtime/host.js';
import { translateSource } from '../../dist/lib/translate/translate.js';
import { verify } from '../../dist/lib/translate/verify.js';
import { sandbox } from '../support/cli.js';
import { assertEnginesAgree } from '../support/properties.js';

test('each code is explained, or is a rule that explains itself', (t) => {
  const explained = new Set([...EXPLANATIONS.map(({ code }) => code), ...RULE_CODES]);
  t.deepEqual([...explained].sort(), CODES);
});

test('every code is listed and explained in both locales', (t) => {
  t.true(RULE_CODES.every((code) => CODES.includes(code)));
  for (const locale of LOCALES) {
    for (const code of CODES) {
      t.regex(listCodes(locale), new RegExp(`^${code} {2,}\\S`, 'm'));
      t.regex(explainCode(code, locale), locale === 'en' ? /^Example/m : /^Exemplo/m, code);
      t.notRegex(explainCode(code, locale), /[«»]|undefined(?!-)/, code);
    }
  }
  t.regex(explainCode('division-by-zero', 'en'), /^## division-by-zero\n[^]*, as a lint rule\n/);
});

async function problemsOf(example, locale) {
  const { language, to, edition, maxSteps } = example;
  const source = `${pick(example.source, locale)}\n`;
  const input = example.input && pick(example.input, locale);
  if (example.lint) return lint(source, { language }).diagnostics;
  if (!to) return run(source, { language, input, maxSteps }).diagnostics;
  const settings = { edition, input: example.buildsInputIn ? input : undefined };
  const { text, problems } = translateSource(source, LANGUAGES[language], LANGUAGES[to], settings);
  if (!example.verify) return problems;
  const verdict = await verify(
    { text: source, language: LANGUAGES[language] },
    { text, language: LANGUAGES[to] },
    { warnings: problems, openInput: () => memoryHost(input).readLine },
  );
  return verdict ? [...problems, verdict] : problems;
}

for (const { code, example, instead } of EXPLANATIONS.filter((it) => it.example.source)) {
  test(`${code}: its example gives it, and the fixed one gives no error`, async (t) => {
    for (const locale of LOCALES) {
      t.true(
        (await problemsOf(example, locale)).some((it) => it.code === code),
        locale,
      );
      const left = await problemsOf({ ...example, ...instead }, locale);
      t.deepEqual(
        left.filter((it) => it.code === code || it.severity === 'error'),
        [],
        locale,
      );
    }
  });
}

test('the commands given as examples fail with their code, and the fixed ones succeed', async (t) => {
  const { quinteto } = sandbox(t, {
    'soma.blk': 'show 1 + 2\n',
    'soma.txt': 'show 1 + 2\n',
    'jogo.gb': Buffer.from([0, 195, 80, 1]),
    'quinteto.json': '{}',
  });
  const attempt = ({ command }) => quinteto(command.replace('quinteto ', ''));
  for (const { code, example, instead } of EXPLANATIONS) {
    if (!example.command?.startsWith('quinteto ')) continue;
    t.regex((await attempt(example)).err, new RegExp(`error\\[${code}\\]`));
    t.is((await attempt(instead)).code, 0, code);
  }
});

for (const [language, sheet] of Object.entries(CHEAT_SHEETS)) {
  test(`${language}: each example of the cheat sheet is tidy, and prints what it says`, (t) => {
    for (const entry of sheet) {
      for (const locale of LOCALES) {
        const source = `${pick(entry.example, locale)}\n`;
        const input = entry.input && pick(entry.input, locale);
        const output = `${pick(entry.output, locale)}\n`;
        t.deepEqual(assertEnginesAgree(source, language, { input }), { output, diagnostics: [] });
        t.is(format(source, { language }).text, source);
        t.deepEqual(lint(source, { language }).diagnostics, [], source);
        if (input) t.regex(run(source, { language }).output, /^.+\?\n/, 'it prompts first');
        t.true(explainLanguage(language, locale).includes(source));
      }
    }
  });

  test(`${language}: the cheat sheet has each keyword once`, (t) => {
    const listed = sheet.flatMap(({ keywords }) => keywords);
    t.deepEqual(listed, [...new Set(listed)]);
    t.deepEqual(
      LANGUAGES[language].keywords.filter((word) => !listed.includes(word)),
      [],
    );
  });
}

test('a language is found by its name, an extension or a file, in any letter case', (t) => {
  t.deepEqual(['VAL', 'Blank', 'blk', '.PG', 'a.Krauts', 'syntax', 'interval'].map(languageNamed), [
    'val',
    'blank',
    'blank',
    'val',
    'krauts',
    undefined,
    undefined,
  ]);
});

test('the command takes a language, or a code as it was printed, and suggests one', async (t) => {
  const { quinteto } = sandbox(t);
  t.regex((await quinteto('explain GB --locale pt-BR')).out, /^# GB\n[^]*## Repetir: `#Enquanto/);
  t.regex((await quinteto('explain error[overflow]:')).out, /^## overflow\n/);
  t.regex((await quinteto('explain overflw')).err, /Did you mean `overflow`/);
});
