// An export's helpers are written in its own language, in helpers.py or helpers.js, and the build embeds
// that text. In a helper, the comment `if NEED` starts lines that only some programs get; they go on
// to the next such comment, `else` or `end`.

import type { Semantics } from '../../model/semantics.js';
import { ARRAY, BOOLEAN, NULL } from '../../model/type.js';

/** The helpers of one language, as one program needs them. */
export interface HelperSource {
  text: string;
  /** The names that helpers use and the language provides. */
  builtIns: ReadonlySet<string>;
  needs: Record<string, boolean>;
  semantics: Semantics;
}

const DIRECTIVE = /^ +(?:#|\/\/) (?:if ([a-z ]+)|(else)|end)$/;
const DEFINED = /^(?:def|function|let) (\w+)|^(\w+) = /m;

/** What `show` must do for values of these kinds. */
export const shownKinds = (bits: number) => ({
  booleans: (bits & BOOLEAN) !== 0,
  null: (bits & NULL) !== 0,
  vectors: (bits & ARRAY) !== 0,
});

function neededLines(code: string, needs: HelperSource['needs']): string {
  let isNeeded = true;
  const keeps = (line: string) => {
    const directive = DIRECTIVE.exec(line);
    if (!directive) return isNeeded;
    const [, wanted, otherwise] = directive;
    isNeeded = otherwise ? !isNeeded : (wanted?.split(' ').every((need) => needs[need]) ?? true);
    return false;
  };
  return code.split('\n').filter(keeps).join('\n');
}

/** The code of each helper by its name, in the order of the file. */
export const helpersIn = ({
  text,
  needs,
}: Pick<HelperSource, 'text' | 'needs'>): Map<string, string> =>
  new Map(
    text
      .trimEnd()
      .split(/\n{2,}/)
      .flatMap((code) => {
        const [, named, assigned] = DEFINED.exec(code) ?? [];
        const name = named ?? assigned;
        return name ? [[name, neededLines(code, needs)]] : [];
      }),
  );
