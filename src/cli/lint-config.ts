import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { say } from '../diagnostics/catalogue.js';
import { Lines } from '../diagnostics/lines.js';
import {
  mistakeIn,
  selectedRules,
  type Configuration,
  type Mistake,
} from '../lint/configuration.js';
import type { LintSettings } from '../lint/lint.js';
import { Failure } from './failure.js';
import { foldersAbove } from './folders.js';
import { readText } from './source-file.js';

const FILE_NAME = 'quinteto.json';

export const failureOf = ({ message, hint }: Mistake, code: string, place?: string): Failure =>
  new Failure(code, hint ? say('withHint', { message, hint }) : message, place);

export function readConfiguration(path: string): Configuration {
  const { text } = readText(path);
  const place = (offset: number) => {
    const { line, column } = new Lines(text).positionOf(Math.max(offset, 0));
    return `${path}:${line}:${column}`;
  };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (thrown) {
    throw new Failure(
      'config',
      say('configNotJson'),
      place(Number(/position (\d+)/.exec(String(thrown))?.[1] ?? 0)),
    );
  }
  const mistake = mistakeIn(value);
  if (mistake)
    throw failureOf(mistake, 'config', place(text.indexOf(JSON.stringify(mistake.word))));
  return value as Configuration;
}

/** The nearest one, in the folder or above it. */
export function configurationIn(folder: string): Configuration {
  const path = foldersAbove(join(folder, FILE_NAME))
    .map((above) => join(above, FILE_NAME))
    .find(existsSync);
  return path ? readConfiguration(relative('.', path)) : {};
}

/** The translator is loaded only for the rule that needs it. */
export async function settingsFrom(layers: readonly Configuration[]): Promise<LintSettings> {
  const rules = selectedRules(layers);
  if (!rules.some(({ code }) => code === 'portable')) return { rules };
  const { portabilityCheck } = await import('../translate/portability.js');
  return {
    rules,
    checkPortability: portabilityCheck(layers.findLast(({ targets }) => targets)?.targets),
  };
}
