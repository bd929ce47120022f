import type { Profile } from '../../languages/profile.js';
import { GENERAL_PROFILE } from '../general-purpose.js';

const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield`.split(
    /\s+/,
  ),
);

export const profile: Profile = {
  ...GENERAL_PROFILE,
  mergesTests: true,
  declarations: 'none',
  names: {
    // Python reads `nº` as `no`, and keeps names like `__name__` for itself.
    isReserved: (name) =>
      KEYWORDS.has(name) ||
      name !== name.normalize('NFKC') ||
      !/^(?!__)[_\p{XID_Start}]\p{XID_Continue}*$/u.test(name),
  },
};
