import * as build from '../../../model/build.js';
import type * as N from '../../../model/nodes.js';
import { isTrivia, parameterNames } from '../../../model/queries.js';
import { mapBodies, replaceEach, withOwnPlaces } from '../../../model/rewrite.js';
import { eachStatement } from '../../../model/walk.js';
import type { Context } from '../../context.js';
import { defaultTextOf, keepsDeclarationLines } from '../../facts/defaults.js';
import { alwaysInitializes, homesOf, initializes, type Place } from '../../facts/homes.js';

const MAX_NAMES_A_LINE = 8;

const isZero = (node: N.Expression): boolean =>
  (node.kind === 'Number' && node.value === 0) || (node.kind === 'Boolean' && !node.value);

/** Whether a declaration with no value gives this one. */
const isDefault = (node: N.Expression, { target }: Context): boolean =>
  isZero(node) || (node.kind === 'Text' && node.value === defaultTextOf(target.semantics));

/** An array that is declared already takes its elements one by one. */
const assigning = (node: N.Assign): N.Statement[] =>
  node.value.kind === 'NewArray'
    ? node.value.elements.map((element, at) =>
        build.store(node.target, build.number(at, node), element, node),
      )
    : [node];

/** Puts each variable's declaration as near its first use as the target's scopes allow. */
export function withDeclarations(fn: N.FunctionDefinition, context: Context): N.Statement[] {
  const { declarations, original, readsInExpressions } = context.profile;
  if (declarations === 'none') return fn.body;
  const typed = declarations === 'typed';
  // Elsewhere a default is left only where it is used, and then a reader wants to see it.
  const keepsBare = keepsDeclarationLines(context.source);
  const body = withOwnPlaces(fn.body);
  const parameters = parameterNames(fn);
  const inPlace = new Set<N.Statement>();
  const ahead = new Map<N.Statement, string[]>();
  const sizes = new Map<string, N.Expression>();
  eachStatement(
    body,
    (node) =>
      node.kind === 'Assign' &&
      node.value.kind === 'NewArray' &&
      sizes.set(node.target.name, node.value.size),
  );

  for (const [name, { first }] of homesOf(body)) {
    if (parameters.includes(name)) continue;
    // Where scope is global, a declaration in a loop would run again, which only the source may choose.
    const staysInLoop = typed
      ? alwaysInitializes(first.node, name) && first.node.kind !== 'Range'
      : initializes(first.node, name) &&
        first.node.declares !== undefined &&
        fn.main &&
        context.source.semantics.scope === 'global';
    let place: Place = first;
    while (place.inLoop && !staysInLoop) place = place.outer!;
    const anchor = original?.declarationsFirst ? body.find((node) => !isTrivia(node))! : place.node;
    if (anchor === first.node && initializes(anchor, name) && !original?.declarationsFirst)
      inPlace.add(anchor);
    else (ahead.get(anchor) ?? ahead.set(anchor, []).get(anchor)!).push(name);
  }

  const declaration = (declarators: N.Declarator[], { start, end }: N.Statement): N.Declare => ({
    kind: 'Declare',
    start,
    end,
    declarators,
    declared: typed ? fn.variables!.get(declarators[0]!.target.name) : undefined,
    spelling: original?.spellings?.declare,
  });

  /** Neighbours of one declared type share a line. */
  function bare(names: readonly string[], at: N.Statement): N.Declare[] {
    const lines: N.Declare[] = [];
    for (const name of names) {
      const line = declaration([{ target: build.variable(name, at), size: sizes.get(name) }], at);
      const last = lines.at(-1);
      const joins =
        typed &&
        last &&
        !last.declared!.array &&
        !line.declared!.array &&
        last.declared!.name === line.declared!.name &&
        last.declarators.length < MAX_NAMES_A_LINE;
      if (joins) last.declarators.push(...line.declarators);
      else lines.push(line);
    }
    return lines;
  }

  function declaring(node: N.Assign): N.Statement[] {
    const { target, value } = node;
    if (value.kind === 'NewArray') {
      const isFull = value.size.kind === 'Number' && value.size.value === value.elements.length;
      return isFull
        ? [declaration([{ target, size: value.size, elements: value.elements }], node)]
        : [...bare([target.name], node), ...assigning(node)];
    }
    if (
      isDefault(value, context) &&
      ((node.declares === 'bare' && keepsBare) || declarations === 'bare')
    )
      return bare([target.name], node);
    const apart = declarations === 'bare' || (value.kind === 'Read' && !readsInExpressions);
    return apart ? [...bare([target.name], node), node] : [declaration([{ target, value }], node)];
  }

  const zeroed = new Set<N.Statement>();
  if (original?.declarationsFirst)
    for (const [name, { first }] of homesOf(body))
      if (!first.inLoop && initializes(first.node, name) && isZero(first.node.value))
        zeroed.add(first.node);

  const block = (statements: N.Statement[]): N.Statement[] =>
    replaceEach(statements, (node) => {
      const before = bare(ahead.get(node) ?? [], node);
      if (zeroed.has(node)) return before;
      if (node.kind !== 'Assign')
        return before.length > 0 ? [...before, mapBodies(node, block)] : mapBodies(node, block);
      if (inPlace.has(node)) return [...before, ...declaring(node)];
      return [...before, ...assigning(node)];
    });
  return block(body);
}
