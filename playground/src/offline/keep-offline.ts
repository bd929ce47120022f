import { notify } from '../notice.js';
import { word } from '../strings.js';

/** Browsers allow it only over https and on this computer. A file on a disk has no need of it. */
export function keepOffline(): void {
  if (location.protocol === 'file:') return;
  try {
    const { serviceWorker } = navigator;
    serviceWorker.onmessage = () =>
      notify(word('newVersion'), { label: word('reload'), act: () => location.reload() });
    const page = location.pathname.split('/').at(-1);
    // A host may have been given the page alone.
    serviceWorker.register(`service-worker.js${page ? `?${page}` : ''}`).catch(() => undefined);
  } catch {
    // There are no service workers here, and the page works without.
  }
}
