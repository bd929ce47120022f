import type * as N from '../../model/nodes.js';
import type { Semantics } from '../../model/semantics.js';

/** The assignment that a declaration with no value stands for. */
export const isBare = (node: N.Statement): node is N.Assign & { declares: 'bare' } =>
  node.kind === 'Assign' && node.declares === 'bare';

/** What a text variable holds before it is assigned, where one can be declared. */
export const defaultTextOf = ({ typing, nullWord }: Semantics): string | undefined =>
  typing === 'static' ? nullWord : undefined;

/** Whether the source's language can declare with a value, so that a bare declaration was the author's choice. */
export const keepsDeclarationLines = ({ semantics }: N.Program): boolean =>
  semantics.scope === 'global' && !semantics.words;
