import type { Rule } from './rule.js';
import { constantCondition } from './rules/constant-condition.js';
import { divisionByZero } from './rules/division-by-zero.js';
import { duplicateCondition } from './rules/duplicate-condition.js';
import { emptyBlock } from './rules/empty-block.js';
import { extension } from './rules/extension.js';
import { indexOutOfRange } from './rules/index-out-of-range.js';
import { infiniteLoop } from './rules/infinite-loop.js';
import { maybeUnassigned } from './rules/maybe-unassigned.js';
import { misleadingIndentation } from './rules/misleading-indentation.js';
import { missingReturn } from './rules/missing-return.js';
import { portable } from './rules/portable.js';
import { redeclared } from './rules/redeclared.js';
import { selfAssignment } from './rules/self-assignment.js';
import { shadowedVariable } from './rules/shadowed-variable.js';
import { undefinedName } from './rules/undefined-name.js';
import { unreachableCode } from './rules/unreachable-code.js';
import { unusedFunction } from './rules/unused-function.js';
import { unusedParameter } from './rules/unused-parameter.js';
import { unusedVariable } from './rules/unused-variable.js';

export const RULES: readonly Rule[] = [
  undefinedName,
  unusedVariable,
  unusedFunction,
  unusedParameter,
  redeclared,
  maybeUnassigned,
  unreachableCode,
  missingReturn,
  infiniteLoop,
  constantCondition,
  divisionByZero,
  indexOutOfRange,
  selfAssignment,
  duplicateCondition,
  emptyBlock,
  shadowedVariable,
  misleadingIndentation,
  extension,
  portable,
];

export const RULE_CODES = RULES.map(({ code }) => code);

export const DEFAULT_RULES = RULES.filter(({ optional }) => !optional);
