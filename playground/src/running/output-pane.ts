import type { Exchange } from '../../../src/runtime/stepper/state.js';
import { element } from '../dom.js';

const MAX_SHOWN = 20_000;
const MAX_KEPT = 5_000_000;
const ROOM_ABOVE_ERROR = 4;

/** Shows the end of a program's output, and keeps all of it for the comparison, up to a limit. */
export class OutputPane {
  /** Absent once it has grown too long to keep. */
  printed?: string = '';
  private shown = 0;
  /** The transcript that is all that the pane shows, if one is. */
  private drawn?: string;

  constructor(private readonly pane: HTMLElement) {}

  clear(): void {
    [this.printed, this.shown] = ['', 0];
    this.drawn = undefined;
    this.pane.replaceChildren();
  }

  /** Going back takes output away, so the debugger gives all of it each time. */
  redraw(transcript: readonly Exchange[]): void {
    const drawn = JSON.stringify(transcript);
    // A screen reader would read it all again.
    if (drawn === this.drawn) return;
    this.clear();
    for (const { kind, text } of transcript) {
      if (kind === 'output') this.print(text);
      else this.show(text, 'typed');
    }
    // A long transcript may have lost its start.
    if (drawn.length > MAX_SHOWN) this.printed = undefined;
    this.drawn = drawn;
  }

  print(text: string): void {
    this.printed =
      this.printed === undefined || this.printed.length > MAX_KEPT
        ? undefined
        : this.printed + text;
    if (text !== '') this.show(text.slice(-MAX_SHOWN), '');
  }

  /** What is not the program's output: the user's input, or why the run ended. */
  show(text: string | HTMLElement, style: string): void {
    const { pane } = this;
    this.drawn = undefined;
    const startsLine =
      style === 'error' && /[^\n]$/.test(pane.lastChild?.textContent?.slice(-1) ?? '');
    const piece = element('span', style, startsLine ? '\n' : '', text);
    pane.append(piece);
    for (
      this.shown += piece.textContent.length;
      this.shown > MAX_SHOWN && pane.childNodes.length > 2;
      pane.firstChild!.remove()
    )
      this.shown -= pane.firstChild!.textContent!.length;
    // An error is read from its start, however long its list of calls.
    pane.scrollTop =
      text instanceof HTMLElement ? text.offsetTop - ROOM_ABOVE_ERROR : pane.scrollHeight;
  }
}
