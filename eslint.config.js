import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each may import only from those before it. */
const LAYERS = [
  ['model'],
  ['diagnostics'],
  ['syntax'],
  ['languages'],
  ['analysis'],
  ['runtime'],
  ['exports'],
  ['translate'],
  ['corrections'],
  ['lint'],
  ['explain', 'grading'],
  ['files'],
  ['cli', 'lsp'],
  ['bin'],
];
const WITH_NODE = ['files', 'cli', 'lsp', 'bin'];

const noNode = {
  group: ['node:*', ...builtinModules.map((name) => `/${name}`)],
  message: 'The core does no I/O, so that it runs in a browser.',
};

/** A stage of the translator stands alone: only pipeline.ts puts passes together. */
const STAGES = readdirSync(new URL('src/translate', import.meta.url)).filter(
  (name) => !name.endsWith('.ts') && name !== 'facts' && name !== 'rewriting',
);
const otherStage = {
  regex: `^(\\.\\./)+(${STAGES.join('|')})/`,
  message: 'Order passes in pipeline.ts; share helpers through facts/ or rewriting/.',
};

const layerRules = LAYERS.slice(0, -1).flatMap((layer, at) =>
  layer.map((name) => {
    const above = LAYERS.slice(at)
      .flat()
      .filter((other) => other !== name);
    const upward = {
      regex: `^(\\.\\./)+(${above.join('|')})/`,
      message: 'Imports point one way: see docs/architecture.md.',
    };
    return {
      files: [`src/${name}/**`],
      rules: {
        'no-restricted-imports': [
          'error',
          {
            patterns: WITH_NODE.includes(name)
              ? [upward]
              : [noNode, upward, ...(name === 'translate' ? [otherStage] : [])],
          },
        ],
      },
    };
  }),
);

export default defineConfig(
  { ignores: ['**/dist/', 'release/', 'src/**/grammar.ts'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['playground/test/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unused-expressions': ['error', { allowShortCircuit: true }] },
  },
  {
    files: ['src/**'],
    ignores: WITH_NODE.map((name) => `src/${name}/**`),
    rules: {
      'no-restricted-imports': ['error', { patterns: [noNode] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'console', 'require', 'fetch'],
    },
  },
  layerRules,
  // Not part of the core: it is copied into exports, a function at a time.
  {
    files: ['src/exports/javascript/helpers.js'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { 'no-restricted-globals': 'off', 'no-unused-vars': 'off' },
  },
);
