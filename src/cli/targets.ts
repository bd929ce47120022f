import { extname } from 'node:path';
import { TARGET_IDS, TARGETS, type TargetId } from '../exports/registry.js';

export const targetOfPath = (path: string): TargetId | undefined =>
  TARGET_IDS.find((id) => TARGETS[id].extensions.includes(extname(path).toLowerCase()));

export const extensionOf = (target: TargetId): string => TARGETS[target].extensions[0]!;
