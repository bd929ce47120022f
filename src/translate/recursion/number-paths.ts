// function f(n):   →  path = 1
//   if n > 0:         while path > 0:
//     f(n - 1)          if going: if n > 0: n = n - 1; path = path * 2 …
//     print(n)          else if path % 2 == 0: n = n + 1; print(n); n = n - 1; path = path + 1 …
//     f(n - 1)          else: n = n + 1; path = (path - 1) / 2

import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { writtenName } from '../../model/names.js';
import { assignedIn, countReads } from '../../model/queries.js';
import type { Pass } from '../pass.js';
import { assignTogether } from '../rewriting/assign-together.js';
import { firstOf, setFlag } from '../rewriting/branching.js';
import { aspectOf } from '../roles.js';
import { partsOf, runUntilCall, sitesOf, type CallTree, type Site } from './call-tree.js';
import { lowerRecursions, type Recursion } from './recursion.js';
import { inputsOf } from './replay.js';
import { runningTotalOf } from './running-total.js';
import { stepOf, type Step } from './steps.js';

/** What a call gives each changing parameter. */
type Move = ReadonlyMap<string, Step>;

const inverse = (move: Move): Move =>
  new Map([...move].map(([name, { from, by }]) => [from, { from: name, by: -by }]));

const composed = (first: Move, second: Move): Move =>
  new Map(
    [...second].map(([name, { from, by }]) => [
      name,
      { from: first.get(from)!.from, by: first.get(from)!.by + by },
    ]),
  );

/** A call can be undone if it only swaps parameters, or steps one that can get its value back. */
function moveAt({ args }: Site, recursion: Recursion): Move | undefined {
  const move = new Map<string, Step>();
  for (const name of recursion.changing) {
    const step = stepOf(args[recursion.parameters.indexOf(name)]!);
    if (!step || !recursion.changing.includes(step.from) || recursion.assigned.has(name))
      return undefined;
    if (step.by !== 0 && !recursion.counter(name)?.wayBack) return undefined;
    move.set(name, step);
  }
  return inverse(move).size === move.size ? move : undefined;
}

/** All that runs between the start of the function and a call. */
function codeBefore(tree: CallTree, site: Site): N.Statement[] {
  if (tree === site || tree.kind === 'Leaf') return tree.code;
  const next =
    tree.kind === 'Site'
      ? tree.rest
      : tree.ways.find((way) => partsOf(way.tree).includes(site))!.tree;
  return [...tree.code, ...codeBefore(next, site)];
}

class PathWalker {
  private readonly sites: Site[];
  private readonly path: N.Variable;
  private readonly going: N.Variable;
  /** The parameters that are counted from their start, as a step cannot be undone exactly. */
  private readonly counted: string[];

  constructor(
    private readonly recursion: Recursion,
    private readonly tree: CallTree,
    private readonly moves: Map<Site, Move>,
  ) {
    const { context, fn, changing } = recursion;
    this.sites = sitesOf(tree);
    this.path = context.fresh('path', fn.nameSpan);
    this.going = context.fresh('going', fn.nameSpan);
    this.counted = changing.filter((name) => recursion.counter(name)?.wayBack === 'from start');
  }

  /** How many calls deep the path is still an exact number. */
  get capacity(): number {
    return Math.floor(52 / Math.log2(this.sites.length));
  }

  private apply(move: Move): N.Statement[] {
    const { variable, fn } = this.recursion;
    const plain = [...move].filter(([name]) => !this.counted.includes(name));
    const values = plain.map(([, { from, by }]) => build.plus(variable(from), by));
    return [
      ...this.counted.flatMap((name) => {
        const { by } = move.get(name)!;
        const [start, taken] = [aspectOf(name, 'start'), aspectOf(name, 'taken')].map(variable);
        const value = build.binary('subtract', start!, taken!);
        return by === 0 ? [] : [build.increment(taken!, -by), build.assign(variable(name), value)];
      }),
      ...assignTogether(
        plain.map(([name]) => name),
        values,
        fn,
        () => this.recursion.context.fresh('swap', fn.nameSpan),
      ),
    ];
  }

  private descend = (site: Site): N.Statement[] => {
    const { path, sites } = this;
    const longer = build.plus(build.binary('multiply', path, sites.length), sites.indexOf(site));
    return [...this.apply(this.moves.get(site)!), build.assign(path, longer)];
  };

  private resume(site: Site): N.Statement[] | undefined {
    const { path, going, sites, recursion } = this;
    const { rest } = site;
    const undo = inverse(this.moves.get(site)!);
    const wanted = inputsOf(runUntilCall(rest, () => [], []));
    if (recursion.result) wanted.delete(recursion.result.name);
    const locals = recursion.replay.before(codeBefore(this.tree, site), wanted);
    if (!locals || (recursion.result && assignedIn(locals).has(recursion.result.name)))
      return undefined;
    const between = [...locals, ...rest.code];
    if (rest.kind === 'Site') {
      const next = this.moves.get(rest)!;
      const usesParameters = recursion.changing.some((name) => countReads(between).has(name));
      return [
        ...(usesParameters
          ? [...this.apply(undo), ...between, ...this.apply(next)]
          : [...between, ...this.apply(composed(undo, next))]),
        build.increment(path, sites.indexOf(rest) - sites.indexOf(site)),
        setFlag(going, true),
      ];
    }
    const shorter = build.binary('divide', build.plus(path, -sites.indexOf(site)), sites.length);
    return [
      build.assign(path, shorter),
      ...this.apply(undo),
      ...locals,
      ...runUntilCall(rest, (next) => [...this.descend(next), setFlag(going, true)], []),
    ];
  }

  private guard(): N.Statement[] {
    const { fn, context, depth } = this.recursion;
    const limit = this.capacity;
    if (depth <= limit) return [];
    context.warn(
      'bounded',
      fn.nameSpan,
      say('depthBounded', { ...context.named, limit }),
      say('raiseBound', { option: say('maxDepthControl') }),
    );
    return [
      build.when(build.binary('atLeast', this.path, 2 * this.sites.length ** limit), [
        build.stop(
          error(
            'bounded',
            fn.nameSpan,
            say('stackFull', { limit, option: say('maxDepthControl') }),
          ),
        ),
      ]),
    ];
  }

  walk(): N.Statement[] | undefined {
    const { path, going, sites } = this;
    const { fn, variable } = this.recursion;
    const resumed = sites.map((site) => this.resume(site));
    if (resumed.includes(undefined)) return undefined;
    const entering = runUntilCall(this.tree, this.descend, [setFlag(going, false)]);
    const lastDigit = build.binary('remainder', path, sites.length);
    const round = firstOf([
      { test: going, body: [...this.guard(), ...entering] },
      { test: build.binary('equal', path, 1), body: [build.assign(path, 0)] },
      ...resumed.map((body, at) => ({ test: build.binary('equal', lastDigit, at), body: body! })),
    ]);
    return [
      ...this.counted.flatMap((name) => [
        build.assign(variable(aspectOf(name, 'start')), variable(name)),
        build.assign(variable(aspectOf(name, 'taken')), 0),
      ]),
      build.note(
        [
          path,
          ' ',
          this.recursion.context.inWords(
            say('pathNote', { name: writtenName(fn.name).replace(/^_/, '') }),
          ),
        ],
        fn.nameSpan,
      ),
      build.assign(path, 1),
      setFlag(going, true),
      build.loop(build.binary('greater', path, 0), round, fn),
    ];
  }
}

function lower(recursion: Recursion): N.Statement[] | undefined {
  const { fn, result, context } = recursion;
  const total = runningTotalOf(recursion, false);
  const tree = total ? recursion.treeOf(total.body) : result ? undefined : recursion.tree;
  const sites = tree ? sitesOf(tree) : [];
  const moves = new Map<Site, Move>();
  for (const site of sites) {
    const move = site.statement.kind === 'Evaluate' && moveAt(site, recursion);
    if (!move) return undefined;
    moves.set(site, move);
  }
  if (sites.length < 2) return undefined;
  const walker = new PathWalker(recursion, tree!, moves);
  const body = Math.min(context.maxDepth, recursion.depth) <= walker.capacity && walker.walk();
  if (!body || !total) return body || undefined;
  const checks = total.mustBeWhole.map((it) => {
    context.assumeWhole(it, say('argumentTyped'));
    return build.when(build.binary('unequal', build.binary('remainder', it, 1), 0), [
      build.stop(error('input-type', it, say('notWholeArgument'))),
    ]);
  });
  return [...checks, total.start, ...body, build.giveBack(result, fn)];
}

/**
 * Where no result is pending and every call can be undone, the way back is all that a stack would
 * hold: it fits in one number, with a digit for each call.
 */
export const numberPaths: Pass = {
  name: 'number paths',
  purpose: 'readability',
  after: {
    'loop tail calls': 'a path is bounded, and a loop is not',
  },
  isFor: ({ profile }) => !profile.functions,
  removes: [],
  worksOn: ['function to inline'],
  run: (program, context) => lowerRecursions(program, context, lower),
};
