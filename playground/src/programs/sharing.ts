import { copy } from '../clipboard.js';
import { find } from '../dom.js';
import { notify } from '../notice.js';
import { fragmentOf, readFragment } from '../storage/link.js';
import { word } from '../strings.js';
import type { Workspace } from './workspace.js';

/** A reload must not bring a link's program back over the one that is open. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

/** Share, and the link that the page was opened by. */
export function setUpSharing(workspace: Workspace): void {
  function openLink(): void {
    if (!location.hash) return;
    const shared = readFragment(location.hash);
    if (!shared) return notify(word('badLink'));
    workspace.bringIn({ ...shared, language: shared.from, name: shared.name || word('fromLink') });
  }

  find('#share').onclick = async () => {
    const fragment = fragmentOf({ ...workspace.program, from: workspace.program.language });
    if (!fragment) return notify(word('tooLargeForLink'));
    history.replaceState(null, '', fragment);
    notify(word((await copy(location.href)) ? 'copied' : 'inAddress'));
  };
  workspace.on('opened', forgetLink);
  workspace.on('stored', forgetLink);
  addEventListener('hashchange', openLink);
  openLink();
}
