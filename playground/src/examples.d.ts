/** Supplied by the build, from fixtures/. */
declare const EXAMPLES: Record<
  import('../../src/languages/registry.js').LanguageId,
  { name: string; source: string }[]
>;
