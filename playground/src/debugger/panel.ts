import type { Motion } from '../../../src/runtime/stepper/state.js';
import { button, element, find } from '../dom.js';
import type { DebugReport, Side } from '../protocol.js';
import { word } from '../strings.js';
import { callView } from './call-stack.js';
import { deskCheckTable } from './desk-check-table.js';
import type { Session } from './session.js';

type State = NonNullable<DebugReport['state']>;

function describe({ status, reason, stack, test }: State): string {
  if (status === 'ended') return word('ended');
  const line = String(stack[0]?.place?.line ?? '');
  if (status === 'running') return word('runningOn');
  if (status !== 'paused') return word(status === 'reading' ? 'readsOnLine' : 'failedOnLine', line);
  const place = word(
    reason === 'breakpoint' ? 'atBreakpoint' : reason === 'return' ? 'backOnLine' : 'nextLine',
    line,
  );
  return test
    ? `${word(test.outcome ? 'testTrue' : 'testFalse', String(test.line))} ${place}`
    : place;
}

function answersView(
  { answersAhead, endsAhead, status }: State,
  session: Session,
): (Node | string)[] {
  if ((answersAhead.length === 0 && !endsAhead) || status !== 'paused') return [];
  const forget = () => (session.send({ do: 'forgetAnswers' }), find('#step').focus());
  return [
    word('answersAhead'),
    ...answersAhead.flatMap((line) => [' ', element('code', '', line)]),
    endsAhead ? ` (${word('endInput').toLowerCase()}) ` : ' ',
    button(word('typeAgain'), forget),
  ];
}

/** The debugger's buttons, the call stack and the desk-check table. */
export class DebuggerPanel {
  private readonly panel = find('#debugger');

  show(state: State, session: Session, side: Side): void {
    const { panel } = this;
    const isRunning = state.status === 'running';
    find('#debugger-title').textContent = word(
      side === 'source' ? 'debugsSource' : 'debugsTranslation',
    );
    const [status, description] = [find('#debugger-status'), describe(state)];
    if (status.textContent !== description) status.textContent = description;
    this.showButtons(session);
    panel.hidden = false;
    // The views would be out of date before they could be read.
    find('#debugger .views').ariaBusy = String(isRunning);
    if (isRunning) return;

    find('#answers-ahead').replaceChildren(...answersView(state, session));
    const unlisted = state.stack.at(-1)?.depth ?? 0;
    find('#stack').replaceChildren(
      ...state.stack.map((call) =>
        callView(call, (vector, start) => session.elements(vector, start)),
      ),
      ...(unlisted > 0 ? [element('li', 'hint', word('andMore', String(unlisted)))] : []),
    );
    const table = find('#desk-check');
    table.replaceChildren(deskCheckTable(state.table));
    table.scrollTop = table.scrollHeight;
  }

  hide(): void {
    this.panel.hidden = true;
  }

  /** A button that was truly disabled would lose the keyboard's focus at each step. */
  private showButtons(session: Session): void {
    for (const control of this.panel.querySelectorAll<HTMLElement>('[data-motion]')) {
      const motion = control.dataset.motion as Motion;
      control.ariaDisabled = String(!session.canMove(motion));
      control.onclick = () => session.send({ do: 'move', motion });
    }
    const pause = find('#pause');
    pause.ariaDisabled = String(session.status !== 'running');
    pause.onclick = () => session.send({ do: 'pause' });
  }
}
