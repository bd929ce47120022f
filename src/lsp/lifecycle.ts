import * as lsp from 'vscode-languageserver/node';

/**
 * Keeps messages to the protocol's order, which the library leaves to each server. Before `initialize`
 * and after `shutdown` a request is refused, and any notification but `exit` is dropped.
 */
export function inLifecycleOrder(writer: lsp.MessageWriter): lsp.MessageStrategy {
  let phase: 'new' | 'serving' | 'shut down' = 'new';

  function refusalOf(method: string): lsp.ResponseMessage['error'] {
    const { ServerNotInitialized, InvalidRequest } = lsp.ErrorCodes;
    if (phase === 'shut down')
      return { code: InvalidRequest, message: 'The server has shut down.' };
    if (method === 'initialize')
      return phase === 'new'
        ? undefined
        : { code: InvalidRequest, message: 'The server is initialized already.' };
    return phase === 'new'
      ? { code: ServerNotInitialized, message: 'The server is not initialized.' }
      : undefined;
  }

  return {
    handleMessage(message, next) {
      if (lsp.Message.isNotification(message))
        return phase === 'serving' || message.method === 'exit' ? next(message) : undefined;
      if (!lsp.Message.isRequest(message)) return next(message);
      const error = refusalOf(message.method);
      const refusal: lsp.ResponseMessage = { jsonrpc: '2.0', id: message.id, error };
      if (error) return writer.write(refusal);
      phase = message.method === 'shutdown' ? 'shut down' : 'serving';
      return next(message);
    },
  };
}
