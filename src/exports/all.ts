import { LANGUAGES } from '../languages/all.js';
import type { Target } from './export.js';
import { language as javascript } from './javascript/index.js';
import { language as python } from './python/index.js';
import type { TargetId } from './registry.js';

/** The registry's targets, all loaded, for callers that cannot wait for one. */
export const ALL_TARGETS: Record<TargetId, Target> = { ...LANGUAGES, python, javascript };
