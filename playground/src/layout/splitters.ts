import { find } from '../dom.js';
import { loadSettings, saveSettings, type Sizes } from '../storage/settings.js';

const PIXELS_A_KEY = 24;
const SMALLEST = 56;

const ARROWS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

/** The size that a splitter sets, the pane that has it, and whether that grows to the right or down. */
function resizedBy({ dataset }: HTMLElement): {
  size: keyof Sizes;
  pane: HTMLElement;
  growth: number;
} {
  const { side } = document.body.dataset;
  if (dataset.resizes === 'output')
    return { size: 'output', pane: find('#source .console'), growth: -1 };
  if (dataset.resizes === 'translation')
    return { size: 'translation', pane: find('#translation'), growth: -1 };
  return { size: side === 'debugger' ? side : 'side', pane: find(`#${side}`), growth: 1 };
}

function apply(sizes: Sizes): void {
  for (const [size, pixels] of Object.entries(sizes))
    find('main').style.setProperty(`--${size}`, pixels === undefined ? null : `${pixels}px`);
}

function setUpSplitter(splitter: HTMLElement): void {
  const isAcross = splitter.dataset.resizes === 'output';
  const extentOf = (it: HTMLElement) => (isAcross ? it.offsetHeight : it.offsetWidth);
  const placeOf = ({ clientX, clientY }: PointerEvent) => (isAcross ? clientY : clientX);
  const announce = () =>
    (splitter.ariaValueNow = String(
      Math.round((100 * extentOf(resizedBy(splitter).pane)) / extentOf(find('main'))),
    ));
  /** Gives what moves the splitter by some pixels from where it is now. */
  const mover = () => {
    const { size, pane, growth } = resizedBy(splitter);
    const start = extentOf(pane);
    return (pixels: number) => apply({ [size]: Math.max(start + growth * pixels, SMALLEST) });
  };
  const keep = (isReset = false) => {
    const { size, pane } = resizedBy(splitter);
    const changed = { [size]: isReset ? undefined : extentOf(pane) };
    apply(changed);
    saveSettings({ sizes: { ...loadSettings().sizes, ...changed } });
    announce();
  };

  Object.assign(splitter, {
    role: 'separator',
    tabIndex: 0,
    ariaOrientation: isAcross ? 'horizontal' : 'vertical',
    ariaValueNow: '25',
  });
  splitter.onfocus = announce;
  splitter.ondblclick = () => keep(true);
  splitter.onkeydown = (event) => {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    mover()(direction * PIXELS_A_KEY);
    keep();
  };
  splitter.onpointerdown = (down) => {
    const move = mover();
    down.preventDefault();
    splitter.setPointerCapture(down.pointerId);
    splitter.onpointermove = (event) => move(placeOf(event) - placeOf(down));
    splitter.onlostpointercapture = () => ((splitter.onpointermove = null), keep());
  };
}

/** Dragged, or moved by the arrow keys. A double click gives the usual size back. */
export function setUpSplitters(): void {
  apply(loadSettings().sizes ?? {});
  document.querySelectorAll<HTMLElement>('.splitter').forEach(setUpSplitter);
}
