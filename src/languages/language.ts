import type { Expression, Statement } from '../model/nodes.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Profile } from './profile.js';

export type LanguageId = 'blank' | 'krauts' | 'gb' | 'val' | 'bfs';

export interface Language extends Syntax {
  id: LanguageId;
  profile: Profile;
  /** The narrower profile that the authors' own interpreter needs. */
  originalProfile?: Profile;
  /** The form that a node uses, if it is one that Quinteto adds to the language. */
  extensionOf?(node: Statement | Expression): string | undefined;
}
