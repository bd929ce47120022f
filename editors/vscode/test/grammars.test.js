import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import test from 'ava';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { languages } from '../../../dist/lib/index.js';
import { LANGUAGES } from '../../../dist/lib/languages/all.js';
import { FIXTURES } from '../../../test/support/fixtures.js';

const readJson = (path) => JSON.parse(readFileSync(new URL(`../${path}`, import.meta.url), 'utf8'));
const { contributes } = readJson('package.json');

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    readJson(contributes.grammars.find(({ scopeName }) => scopeName === scope).path),
});

/** The scope that the lexer's reading of a token calls for. */
function scopeFor({ type, text }) {
  if (type === 'comment') return /^comment/;
  if (type === 'text' || type === 'template') return /^string/;
  if (type === 'number') return /^constant\.numeric/;
  if (type === 'name' || type === 'functionName') return /^(variable|entity)/;
  return /\p{L}/u.test(text) ? /^(keyword|storage|constant\.language)/ : undefined;
}

test('the extension knows the same languages and extensions as the toolkit', (t) => {
  t.deepEqual(
    contributes.languages.map(({ id, aliases, extensions }) => ({
      id,
      name: aliases[0],
      extensions,
    })),
    languages,
  );
});

for (const { name, language, source } of FIXTURES) {
  test(`${name}: the TextMate grammar agrees with the lexer`, async (t) => {
    const grammar = await registry.loadGrammar(`source.${language}`);
    const scopes = [];
    let state = textmate.INITIAL;
    for (const line of source.split('\n')) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      for (let column = 0; column <= line.length; column++)
        scopes.push(tokens.findLast(({ startIndex }) => startIndex <= column).scopes[1] ?? '');
      state = ruleStack;
    }
    for (const token of LANGUAGES[language].tokenize(source).filter(scopeFor))
      t.regex(scopes[token.offset], scopeFor(token), token.text);
  });
}
