import { copy } from '../clipboard.js';
import { find } from '../dom.js';
import { notify } from '../notice.js';
import { fragmentOf, readExerciseFragment, readFragment } from '../storage/link.js';
import { word } from '../strings.js';
import type { Workspace } from './workspace.js';

/** A reload must not bring a link's program back over the one that is open. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, '', location.href.replace(/#.*/, ''));
}

/** Copies the link with this fragment, and gives what to tell the user. */
export async function shareLink(fragment: string | undefined): Promise<string> {
  if (!fragment) return word('tooLargeForLink');
  const link = location.href.replace(/#.*|$/, fragment);
  const isCopied = await copy(link);
  // A reload would open it, so it goes in the address only as a last resort.
  if (!isCopied) history.replaceState(null, '', fragment);
  const isLocal =
    location.protocol === 'file:' || /^(?:localhost|127\.0\.0\.1)$/.test(location.hostname);
  const done = word(isCopied ? 'copied' : 'inAddress');
  return isLocal ? `${done} ${word('localLink', word('fileMenu'), word('openLink'))}` : done;
}

/** Share, and the link that the page was opened by. */
export function setUpSharing(workspace: Workspace): void {
  function openLink(fragment: string): void {
    const [shared, exercise] = [readFragment(fragment), readExerciseFragment(fragment)];
    if (shared)
      workspace.bringIn({
        ...shared,
        language: shared.from,
        name: shared.name || word('fromLink'),
      });
    else if (!exercise) notify(word('badLink'));
    else if (workspace.openExercise(exercise)) notify(word('attemptResumed'));
  }

  find('#share').onclick = async () => {
    const { program } = workspace;
    const done = await shareLink(fragmentOf({ ...program, from: program.language }));
    notify(program.authored ? `${word('sharesSolution', word('authorExercise'))} ${done}` : done);
  };
  find('#open-link').onclick = () => {
    const link = prompt(word('pasteLink'));
    if (link) openLink(link.trim().replace(/^[^#]*/, ''));
  };
  workspace.on('opened', forgetLink);
  workspace.on('stored', forgetLink);
  const followAddress = () => location.hash && openLink(location.hash);
  addEventListener('hashchange', followAddress);
  followAddress();
}
