import { element } from '../dom.js';

const MAX_SHOWN = 20_000;
const MAX_KEPT = 5_000_000;

/** Shows the end of a program's output, and keeps all of it for the comparison, up to a limit. */
export class OutputPane {
  /** Absent once it has grown too long to keep. */
  printed?: string = '';
  private shown = 0;

  constructor(private readonly pane: HTMLElement) {}

  clear(): void {
    [this.printed, this.shown] = ['', 0];
    this.pane.replaceChildren();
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
    pane.scrollTop = pane.scrollHeight;
  }
}
