// Writes the files that are made from the rules' own documentation and the cheat sheets. A test checks that they are current.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import { explainLanguage } from '../dist/lib/explain/explain-language.js';
import { LANGUAGE_IDS } from '../dist/lib/languages/registry.js';
import { explainRule } from '../dist/lib/lint/explain.js';
import { RULE_CODES, RULES } from '../dist/lib/lint/rules.js';

const rulesPage = [
  '# Lint rules',
  'Generated from the rules by `npm run docs`. `quinteto explain CODE` shows the same, in English or Portuguese. [Linting](lint.md) says how to choose rules.',
  RULES.map(({ code, optional }) => `[${code}](#${code})${optional ? ' (off)' : ''}`).join(' · '),
  ...RULES.map((rule) => explainRule(rule, 'en')),
].join('\n\n');

const rules = (description) => ({
  description,
  type: 'array',
  items: { $ref: '#/definitions/rule' },
});
const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'quinteto.json',
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    version: { description: 'The version of this format.', const: 1 },
    select: rules('Use these rules instead of the default ones.'),
    extendSelect: rules('Use these rules too.'),
    ignore: rules('Leave these rules out.'),
    targets: {
      description: 'The languages that the portable rule checks.',
      type: 'array',
      items: { enum: LANGUAGE_IDS },
    },
  },
  definitions: { rule: { enum: RULE_CODES } },
};

const languagePage = async (id) => [
  `docs/linguagens/${id}.md`,
  await format(
    `${explainLanguage(id, 'pt-BR')}\n---\n\nPágina gerada por \`npm run docs\`; \`quinteto explain ${id}\` mostra o mesmo. Os autores da linguagem e as regras completas estão na [página em inglês](../languages/${id}.md).`,
    { parser: 'markdown' },
  ),
];

export const generated = {
  ...Object.fromEntries(await Promise.all(LANGUAGE_IDS.map(languagePage))),
  'docs/rules.md': await format(rulesPage, { parser: 'markdown' }),
  'schema.json': await format(JSON.stringify(schema, undefined, 2), { parser: 'json' }),
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(generated))
    writeFileSync(new URL(`../${path}`, import.meta.url), text);
}
