import type { Exchange } from './state.js';

const KEPT_CHARACTERS = 100_000;

/** The end of what a run has printed and been told, as a console would show it. */
export class Transcript {
  private exchanges: Exchange[] = [];
  private length = 0;

  add({ kind, text }: Exchange): void {
    const last = this.exchanges.at(-1);
    if (last?.kind === kind) last.text += text;
    else this.exchanges.push({ kind, text });
    this.length += text.length;
    if (this.length < 2 * KEPT_CHARACTERS) return;
    this.exchanges = this.tail();
    this.length = KEPT_CHARACTERS;
  }

  followedBy(later: readonly Exchange[]): Transcript {
    const longer = new Transcript();
    for (const exchange of [...this.exchanges, ...later]) longer.add(exchange);
    return longer;
  }

  tail(): Exchange[] {
    const tail: Exchange[] = [];
    for (let at = this.exchanges.length - 1, room = KEPT_CHARACTERS; at >= 0 && room > 0; at--) {
      const { kind, text } = this.exchanges[at]!;
      tail.push({ kind, text: text.slice(-room) });
      room -= text.length;
    }
    return tail.reverse();
  }
}
