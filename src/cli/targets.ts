import { extname } from 'node:path';
import { TARGET_IDS, TARGETS } from '../exports/registry.js';
import type { TranslateFlags } from './commands/translate.js';

export type Target = TranslateFlags['to'];

export const targetOfPath = (path: string): Target | undefined =>
  TARGET_IDS.find((id) => TARGETS[id].extensions.includes(extname(path).toLowerCase()));

export const extensionOf = (target: Target): string => TARGETS[target].extensions[0]!;
