const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Waits for work that is done elsewhere, and cleans up after it, even if this process is told to stop. */
export async function withCleanUp<Result>(
  work: () => Promise<Result>,
  cleanUp: () => void,
): Promise<Result> {
  function finish(): void {
    for (const signal of SIGNALS) process.off(signal, stop);
    cleanUp();
  }
  function stop(signal: NodeJS.Signals): void {
    finish();
    // With no listener left, the signal ends this process as it would have. Windows can send no SIGHUP.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await work();
  } finally {
    finish();
  }
}
