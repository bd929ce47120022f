import { languageOfPath, REGISTRY } from '../languages/registry.js';
import type { TranslateFlags } from './commands/translate.js';

export type Target = TranslateFlags['to'];

export const targetOfPath = (path: string): Target | undefined => languageOfPath(path);

export const extensionOf = (target: Target): string => REGISTRY[target].extensions[0]!;
