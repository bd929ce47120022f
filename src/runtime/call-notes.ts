import { quote, say } from '../diagnostics/catalogue.js';
import type { Program } from '../model/elaborated.js';
import { writtenName } from '../model/names.js';
import type { CallNote, MessageArgument } from '../model/problem.js';
import { functionTable, parameterNames } from '../model/queries.js';
import { spanOf } from '../model/span.js';
import { brief } from './brief.js';
import type { ActiveCall } from './call-stack.js';

/** Shown at each end of a recursion: enough to see which way the arguments move. */
const ENDS_OF_A_RECURSION = 2;
const ENDS_OF_THE_LIST = 8;
const MAX_ARGUMENTS = 8;
const MAX_NAMES = 3;

/** One call, or several that are shown as one line. */
type Group = readonly ActiveCall[];

/** "`f`", "`f` and `g`", or the first few and "others". */
export function listFunctions(calls: Group): MessageArgument {
  const names = [...new Set(calls.map(({ node }) => node.name))].sort().map(quote);
  if (names.length === 1) return names[0]!;
  return say('functionsListed', {
    first: names.slice(0, Math.min(names.length - 1, MAX_NAMES)).join(', '),
    last: names.length > MAX_NAMES + 1 ? say('otherFunctions') : names.at(-1)!,
  });
}

/** Splits calls wherever no function is under way on both sides, so each recursion is one group. */
export function recursionsIn(calls: Group): Group[] {
  const outermost = new Map(calls.map(({ node }, at) => [node.name, at]));
  const groups: Group[] = [];
  let [start, end] = [0, 0];
  calls.forEach(({ node }, at) => {
    end = Math.max(end, outermost.get(node.name)!);
    if (at < end) return;
    groups.push(calls.slice(start, at + 1));
    start = at + 1;
  });
  return groups;
}

const foldMiddle = (groups: Group[], ends: number): Group[] =>
  groups.length <= 2 * ends + 1
    ? groups
    : [...groups.slice(0, ends), groups.slice(ends, -ends).flat(), ...groups.slice(-ends)];

/** The calls as lines for a reader: each with its arguments, and the middle of a recursion folded. */
export function callNotes(calls: Group, program: Program): CallNote[] {
  const functions = functionTable(program);
  const written = ({ node, args }: ActiveCall): string => {
    const names = parameterNames(functions.get(node.name)!);
    const shown = args
      .slice(0, MAX_ARGUMENTS)
      .map((value, at) => `${writtenName(names[at]!)} = ${brief(value, program.semantics)}`);
    return `${node.name}(${shown.join(', ')}${args.length > MAX_ARGUMENTS ? ', …' : ''})`;
  };
  const lines = recursionsIn(calls).flatMap((recursion) =>
    foldMiddle(
      recursion.map((call) => [call]),
      ENDS_OF_A_RECURSION,
    ),
  );
  return foldMiddle(lines, ENDS_OF_THE_LIST).map((group) => ({
    ...spanOf(group[0]!.node),
    count: group.length,
    message:
      group.length === 1
        ? say('insideCall', { call: written(group[0]!) })
        : say('callsFolded', { count: group.length, functions: listFunctions(group) }),
  }));
}
