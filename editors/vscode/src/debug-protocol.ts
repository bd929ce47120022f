// What the extension and its debug adapter say to each other beyond the Debug Adapter Protocol.

/** A launch configuration. */
export interface Launch {
  /** A path, or an unsaved document's URI. */
  program: string;
  /** In place of what the file's extension says. */
  language?: string;
  /** The program itself, if it is not on the disk. */
  text?: string;
  /** All its input, in place of asking. */
  input?: string;
  stopOnEntry?: boolean;
  noDebug?: boolean;
}

/** An event with `{ prompt }`: the program waits for a line. */
export const ASKS = 'quinteto/asks';
/** An event: it waits no longer. */
export const STOPS_ASKING = 'quinteto/stopsAsking';
/** A request with `{ line }`. */
export const ANSWER = 'quinteto/answer';
