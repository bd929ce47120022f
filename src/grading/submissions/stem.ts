import { LANGUAGE_IDS, REGISTRY } from '../../languages/registry.js';

const KNOWN = [
  ...LANGUAGE_IDS.flatMap((id) => REGISTRY[id].extensions.map((it) => it.slice(1))),
  ...['txt', 'zip', 'rar', '7z', 'tar', 'gz', 'tgz'],
];
const EXTENSIONS = new RegExp(`(?<=.)(?:\\.(?:${KNOWN.join('|')}))+$`, 'i');

/** Any other dot is part of the name, as in `ana.silva.txt`. */
export const stemOf = (name: string): string => name.replace(EXTENSIONS, '');
