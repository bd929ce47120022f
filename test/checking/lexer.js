import test from 'ava';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { IN_LATIN_1 } from '../../dist/lib/syntax/lexer.js';
import { FIXTURES } from '../support/fixtures.js';

const LATIN_1 = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));

test("the quick lexer's letters, digits and marks are Unicode's", (t) => {
  const members = (pattern) => LATIN_1.filter((it) => new RegExp(pattern, 'u').test(it));
  for (const [name, range] of Object.entries(IN_LATIN_1))
    t.deepEqual(members(`[${range}]`), members(`\\p{${name}}`), name);
});

test('a character beyond Latin-1 changes no token before it', (t) => {
  for (const { name, language, source } of FIXTURES) {
    const before = (last) =>
      LANGUAGES[language]
        .tokenize(`${source}\n${last}`)
        .filter(({ offset }) => offset < source.length);
    t.deepEqual(before('é'), before('π'), name);
  }
});
