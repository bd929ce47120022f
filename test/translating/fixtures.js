import test from 'ava';
import { renderDiagnostics } from '../../dist/lib/diagnostics/code-frame.js';
import { format, run, translate } from '../../dist/lib/index.js';
import { FIXTURES } from '../support/fixtures.js';
import {
  assertEachPassKeepsOutput,
  assertEnginesAgree,
  assertFormats,
  assertTranslates,
  IDS,
} from '../support/properties.js';
import { matchSnapshot, section } from '../support/snapshot.js';

const SAVED_AS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  BOM: (text) => `\ufeff${text}`,
  'no final line break': (text) => text.trimEnd(),
};

test('there are at least eight programs in each language', (t) => {
  for (const id of IDS) t.true(FIXTURES.filter(({ language }) => language === id).length >= 8, id);
});

for (const fixture of FIXTURES) {
  const { name, language, source, input, output, refusedBy } = fixture;

  test(`${name}: prints what it should, on both engines and once formatted`, (t) => {
    t.deepEqual(assertEnginesAgree(source, language, { input }), { output, diagnostics: [] });
    t.is(run(assertFormats(source, language), { language, input }).output, output);
  });

  test(`${name}: formats alike however it was saved`, (t) => {
    for (const [form, save] of Object.entries(SAVED_AS))
      t.is(format(save(source), { language }).text, format(source, { language }).text, form);
    t.is(run(source.normalize('NFD'), { language, input }).output.normalize('NFC'), output);
  });

  test(`${name}: prints the same in every language and edition`, (t) => {
    for (const to of IDS) {
      const { text, codes } = assertTranslates(fixture, language, to, {
        maxArray: undefined,
        maxDepth: undefined,
      });
      t.is(text === undefined, refusedBy.includes(to), `${to}: ${codes}`);
      if (text === undefined) continue;
      const plain = codes.includes('whitespace') ? (it) => it.replace(/\s/g, '') : String;
      t.is(plain(run(text, { language: to, input }).output), plain(output), to);
      if (to !== language) assertEachPassKeepsOutput(fixture, language, to);
      if (to !== 'val' && to !== 'bfs')
        assertTranslates(fixture, language, to, { edition: 'original' });
    }
  });

  test(`${name}: snapshot`, (t) => {
    // Small bounds keep the snapshots short enough to read.
    const translations = IDS.filter((to) => to !== language).map((to) => {
      const { text = '', diagnostics } = translate(source, {
        from: language,
        to,
        input,
        maxDepth: 2,
        maxArray: 6,
      });
      return section(
        `as ${to}`,
        renderDiagnostics(diagnostics, { path: name, text: source }, 'en') + text,
      );
    });
    matchSnapshot(
      t,
      `${language}/${name}`,
      [section('formatted', format(source, { language }).text), ...translations].join(''),
    );
  });
}
