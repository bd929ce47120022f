import { linesOf } from '../../languages/phrases.js';
import type * as N from '../../model/nodes.js';
import { mapExpressions, rewriteStatements } from '../../model/rewrite.js';
import type { Scene } from '../scene.js';
import { lowered } from './lower.js';
import { printsOf } from './prints.js';
import { Speller } from './speller.js';
import { Unwritable } from './unwritable.js';

const TYPES: readonly N.TypeName[] = ['int', 'float', 'string', 'bool', 'char'];

/** Writes model nodes in one language. What only the whole program can tell is a choice, made one way by each writer. */
export class Writer {
  readonly speller: Speller;
  readonly asked = { declares: false, type: false, isSure: true };

  constructor(
    readonly scene: Scene,
    private readonly isContrary = false,
    private readonly chosenType?: N.TypeName,
  ) {
    this.speller = new Speller(scene);
  }

  /** Whether to declare a variable that the line takes for granted. */
  declares({ name, start }: N.Variable): boolean {
    if (this.scene.language.profile.declarations === 'none') return false;
    this.asked.declares = true;
    return this.scene.isKnown(name, start) === this.isContrary;
  }

  /** A type that the student did not write. `likeliest` is the one that the line itself shows. */
  type(likeliest?: N.TypeName): N.TypeName | undefined {
    if (this.scene.language.profile.declarations !== 'typed') return undefined;
    this.asked.type = true;
    this.asked.isSure &&= likeliest !== undefined;
    return this.chosenType ?? likeliest ?? TYPES[0];
  }

  lines(body: N.Statement[]): string[] {
    const { scene, speller } = this;
    const spelt = rewriteStatements(lowered(body, scene), (node): N.Statement | N.Statement[] => {
      if (node.kind === 'Print') return printsOf(node, scene, speller);
      const own = mapExpressions(
        node,
        node.kind === 'If' || node.kind === 'While' ? speller.test : speller.value,
      );
      if (own.kind !== 'Assign' || !own.declares) return own;
      return {
        kind: 'Declare',
        start: own.start,
        end: own.end,
        declarators: [{ target: own.target, value: own.value }],
      };
    });
    return linesOf(scene.language, spelt);
  }
}

/** The ways to write something, the likeliest first. Unless it `isSure`, only one that alone fits the program is right. */
export interface Ways<Way> {
  ways: Way[];
  isSure: boolean;
}

export function waysOf<Way>(scene: Scene, write: (writer: Writer) => Way): Ways<Way> {
  const first = new Writer(scene);
  const likeliest = write(first);
  const { declares, type, isSure } = first.asked;
  const others = [
    ...(type ? TYPES.map((it) => new Writer(scene, false, it)) : []),
    ...(declares ? [new Writer(scene, true)] : []),
  ];
  const ways = new Map([[JSON.stringify(likeliest), likeliest]]);
  for (const writer of others)
    try {
      const way = write(writer);
      ways.set(JSON.stringify(way), way);
    } catch (thrown) {
      if (!(thrown instanceof Unwritable)) throw thrown;
    }
  return { ways: [...ways.values()], isSure };
}
