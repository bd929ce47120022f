import { run, translate } from '../../dist/lib/index.js';
import { program } from './programs.js';

/** A one-line program's translation, with the codes of its diagnostics and a way to run both. */
export function translated(from, text, to, options) {
  const source = program(from, text);
  const result = translate(source, { ...options, from, to });
  return {
    text: result.text,
    diagnostics: result.diagnostics,
    codes: [...new Set(result.diagnostics.map(({ code }) => code))],
    wanted: (input) => run(source, { language: from, input }),
    found: (input) => run(result.text, { language: to, input, maxSteps: 5_000_000 }),
  };
}

/** On each input, both run to their end and print the same. */
export function printsAlike(t, { wanted, found }, inputs) {
  for (const input of inputs)
    t.deepEqual(found(input), { output: wanted(input).output, diagnostics: [] }, `on ${input}`);
}

export const lines = (...all) => `${all.join('\n')}\n`;
