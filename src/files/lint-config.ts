import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { findNodeAtLocation, parseTree, type ParseError } from 'jsonc-parser';
import { say } from '../diagnostics/catalogue.js';
import { Lines } from '../diagnostics/lines.js';
import {
  mistakeIn,
  selectedRules,
  type Configuration,
  type Mistake,
} from '../lint/configuration.js';
import type { LintSettings } from '../lint/lint.js';
import type { Message } from '../model/problem.js';
import { Failure, USAGE_OR_IO } from './failure.js';
import { onDisk } from './file-names.js';
import { foldersAbove } from './folders.js';
import { readText } from './source-file.js';

const FILE_NAME = 'quinteto.json';

export const reasonOf = ({ message, hint }: Mistake): Message =>
  hint ? say('withHint', { message, hint }) : message;

export function readConfiguration(location: string): Configuration {
  const { path, text } = readText(location);
  const failure = (reason: Message, offset: number) =>
    new Failure('config', reason, path, USAGE_OR_IO, new Lines(text).positionOf(offset));
  const errors: ParseError[] = [];
  const tree = () => parseTree(text, errors, { disallowComments: true });
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // JSON.parse does not say where.
    tree();
    throw failure(say('configNotJson'), errors[0]?.offset ?? 0);
  }
  const mistake = mistakeIn(value);
  if (!mistake) return value as Configuration;
  const node = findNodeAtLocation(tree()!, mistake.path);
  throw failure(reasonOf(mistake), (mistake.path.length === 1 ? node?.parent : node)?.offset ?? 0);
}

/** Where a folder's configuration may be, nearest first. */
export const configurationPathsFor = (folder: string): string[] =>
  foldersAbove(join(folder, FILE_NAME)).map((above) => join(above, FILE_NAME));

/** The nearest one, in the folder or above it. */
export function configurationIn(folder: string): Configuration {
  const path = configurationPathsFor(folder).find((it) => existsSync(onDisk(it)));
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
