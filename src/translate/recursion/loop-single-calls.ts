// function f(n):             →  depth = 0
//   if n <= 1: return 1         while n > 1: n = n - 1; depth = depth + 1
//   return n * f(n - 1)         result = 1
//                               while depth > 0: depth = depth - 1; n = n + 1; result = n * result

import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { assignedIn, codeOf, isVariable, mustRun, variablesIn } from '../../model/queries.js';
import { rewriteBlocks } from '../../model/rewrite.js';
import { someExpression } from '../../model/walk.js';
import type { Pass } from '../pass.js';
import { assignTogether } from '../rewriting/assign-together.js';
import { countUp } from '../rewriting/branching.js';
import { aspectOf } from '../roles.js';
import { choiceOf, sitesOf, type CallTree, type Site } from './call-tree.js';
import { lowerRecursions, type Recursion } from './recursion.js';
import { inputsOf } from './replay.js';
import { runningTotalOf } from './running-total.js';
import { stepOf } from './steps.js';
import { wayDown } from './way-down.js';

const callsOnce = (tree: CallTree): boolean =>
  sitesOf(tree).every(({ rest }) => rest.kind === 'Leaf');

/** What is left to do when the call has returned. */
function pendingAt({ statement, rest }: Site, { result }: Recursion): N.Statement[] {
  const receives = statement.kind === 'Assign' && !isVariable(statement.target, result?.name ?? '');
  const value = result ?? build.nothing(statement);
  return [...(receives ? [{ ...statement, value }] : []), ...rest.code];
}

/**
 * Finds the call that the parameters lead to, with no effect on the way, and does `atCall` there. The
 * `kept` variables, which that need not mention, also get the values that they had at the call.
 */
function revisit(
  recursion: Recursion,
  tree: CallTree,
  atCall: (site: Site) => N.Statement[],
  kept: readonly string[] = [],
): N.Statement[] | undefined {
  const { replay, result } = recursion;
  let then: N.Statement[] = [];
  if (tree.kind === 'Site') then = atCall(tree);
  else if (tree.kind === 'Fork') {
    const ways = tree.ways.filter((way) => way.tree.kind !== 'Leaf');
    const bodies = new Map(
      ways.map((way) => [way.tree, revisit(recursion, way.tree, atCall, kept)]),
    );
    if ([...bodies.values()].includes(undefined)) return undefined;
    if (!ways.slice(0, -1).every(({ branch }) => replay.isRepeatable(branch.test!)))
      return undefined;
    then = choiceOf(ways, (way) => bodies.get(way)!);
  }
  const wanted = new Set([...inputsOf(then), ...kept]);
  if (result) wanted.delete(result.name);
  const first = replay.before(tree.code, wanted);
  return first && !(result && assignedIn(first).has(result.name)) ? [...first, ...then] : undefined;
}

/** `setup` goes before the way down. `restore` gives parameters the values that they had at `depth`. */
type WayBack = Record<'setup' | 'restore', N.Statement[]>;

const startOf = ({ variable }: Recursion, name: string) => variable(aspectOf(name, 'start'));

function byUndoing(
  recursion: Recursion,
  sites: readonly Site[],
  names: readonly string[],
  depth: N.Variable,
): WayBack | undefined {
  const back: WayBack = { setup: [], restore: [] };
  for (const name of names) {
    const way = recursion.counter(name)?.wayBack;
    const steps = sites.map(({ args }) => stepOf(args[recursion.parameters.indexOf(name)]!)?.by);
    if (!way || new Set(steps).size > 1) return undefined;
    const [variable, start, by] = [recursion.variable(name), startOf(recursion, name), steps[0]!];
    if (way === 'undo') back.restore.push(build.increment(variable, -by));
    else {
      const taken = by === -1 ? depth : build.binary('multiply', depth, -by);
      back.setup.push(build.assign(start, variable));
      back.restore.push(build.assign(variable, build.binary('subtract', start, taken)));
    }
  }
  return back;
}

function byReplaying(
  recursion: Recursion,
  tree: CallTree,
  names: readonly string[],
  depth: N.Variable,
): WayBack | undefined {
  const { parameters, changing, replay, context, variable } = recursion;
  const argsOf = ({ args }: Site) => names.map((name) => args[parameters.indexOf(name)]!);
  if (!sitesOf(tree).flatMap(argsOf).every(replay.isRepeatable)) return undefined;
  const passedOn = names.filter((name, at) =>
    sitesOf(tree).some((site) => isVariable(argsOf(site)[at]!, name)),
  );
  const pass = (site: Site) => assignTogether(names, argsOf(site), site.statement);
  const round = revisit(recursion, tree, pass, passedOn);
  if (!round) return undefined;
  const inputs = new Set([
    ...inputsOf(round),
    ...sitesOf(tree).flatMap((site) => argsOf(site).flatMap((arg) => [...variablesIn(arg)])),
  ]);
  const more = changing.filter(
    (name) => names.includes(name) || inputs.has(name) || assignedIn(round).has(name),
  );
  if (more.length > names.length) return byReplaying(recursion, tree, more, depth);
  return {
    setup: names.map((name) => build.assign(startOf(recursion, name), variable(name))),
    restore: [
      ...names.map((name) => build.assign(variable(name), startOf(recursion, name))),
      ...countUp(context.fresh('count', depth), 0, depth, round),
    ],
  };
}

function asLoops(recursion: Recursion, tree: CallTree): N.Statement[] | undefined {
  const { fn, parameters, changing, replay, context } = recursion;
  const sites = sitesOf(tree);
  const pass = ({ args, statement }: Site) => assignTogether(parameters, args, statement);
  const pending = (site: Site) => pendingAt(site, recursion);
  if (sites.every((site) => codeOf(pending(site)).length === 0)) {
    const { loop, bottom } = wayDown(recursion, tree, (site) => [...pass(site), ...pending(site)]);
    return [...loop, ...bottom];
  }

  const up = revisit(recursion, tree, pending);
  if (!up) return undefined;
  const inputs = inputsOf(up);
  const wanted = changing.filter((name) => inputs.has(name));

  // When every return does the same to the same start, it may as well be done on the way down.
  const plain = wayDown(recursion, tree, pass);
  const isAlike =
    sites.length === 1 &&
    wanted.length === 0 &&
    plain.bottom.length > 0 &&
    replay.onlyComputes([...plain.loop, ...plain.bottom, ...up]) &&
    ![...inputsOf(plain.bottom)].some((name) => changing.includes(name)) &&
    ![...assignedIn([...plain.bottom, ...up])].some((name) => parameters.includes(name)) &&
    !someExpression(plain.bottom, mustRun) &&
    codeOf(sites[0]!.code).length === 0;
  if (isAlike)
    return [...plain.bottom, ...wayDown(recursion, tree, (site) => [...pass(site), ...up]).loop];

  const depth = context.fresh('depth', fn.nameSpan);
  const back =
    byUndoing(recursion, sites, wanted, depth) ?? byReplaying(recursion, tree, wanted, depth);
  if (!back) return undefined;
  const { loop, bottom } = wayDown(recursion, tree, (site) => [
    ...pass(site),
    build.increment(depth),
  ]);
  return [
    ...back.setup,
    build.assign(depth, 0),
    ...loop,
    ...bottom,
    build.loop(
      build.binary('greater', depth, 0),
      [build.increment(depth, -1), ...rewriteBlocks(back.restore, codeOf), ...up],
      fn,
    ),
  ];
}

function lower(recursion: Recursion): N.Statement[] | undefined {
  const { fn, result, tree } = recursion;
  if (!tree || !callsOnce(tree)) return undefined;
  const total = runningTotalOf(recursion, true);
  const summing = total && recursion.treeOf(total.body);
  const summed = summing && asLoops(recursion, summing);
  const body = summed ? [total.start, ...summed] : asLoops(recursion, tree);
  return body && result ? [...body, build.giveBack(result, fn)] : body;
}

/** A function that calls itself at most once a call becomes a loop down and a loop back, with no bound. */
export const loopSingleCalls: Pass = {
  name: 'loop single calls',
  purpose: 'readability',
  after: {
    'mark functions to inline': 'it lowers only what is marked',
    'remove breaks': 'a body cannot be cut inside a loop that has one',
  },
  removes: [],
  worksOn: ['function to inline'],
  run: (program, context) => lowerRecursions(program, context, lower),
};
