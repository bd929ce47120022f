import { REGISTRY } from '../languages/registry.js';
import type { Target } from './export.js';

/** All that can be written: the five languages, then the exports. `load` fetches only the one in use. */
export const TARGETS = {
  ...REGISTRY,
  python: { name: 'Python', extensions: ['.py'], load: () => import('./python/index.js') },
  javascript: {
    name: 'JavaScript',
    extensions: ['.js', '.cjs'],
    load: () => import('./javascript/index.js'),
  },
};

export type TargetId = keyof typeof TARGETS;

export const TARGET_IDS = Object.keys(TARGETS) as TargetId[];

export const isTargetId = (id: unknown): id is TargetId => TARGET_IDS.includes(id as TargetId);

export const loadTarget = async (id: TargetId): Promise<Target> =>
  (await TARGETS[id].load()).language;

export const STYLES = ['exact', 'plain'] as const;
export type Style = (typeof STYLES)[number];
