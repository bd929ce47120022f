import type { Profile } from '../../languages/profile.js';
import { GENERAL_PROFILE } from '../general-purpose.js';

/** The keywords, what cannot be declared, and what Node has declared already in every file. */
const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends
  false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while
  with yield async arguments eval undefined NaN Infinity
  exports module require __dirname __filename`.split(/\s+/),
);

export const profile: Profile = {
  ...GENERAL_PROFILE,
  declarations: 'scoped',
  names: {
    isReserved: (name) => RESERVED.has(name) || !/^[_\p{ID_Start}]\p{ID_Continue}*$/u.test(name),
  },
};
