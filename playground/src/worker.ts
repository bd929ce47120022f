import type { Reply, Request } from './protocol.js';
import { debug, elementsOf } from './worker/debug.js';
import { gradeCase } from './worker/grade.js';
import { run } from './worker/run.js';
import { useTool } from './worker/tools.js';

function answer(request: Request): Reply {
  switch (request.tool) {
    case 'run':
    case 'resume':
      return run(request);
    case 'debug':
      return debug(request);
    case 'elements':
      return elementsOf(request);
    case 'grade':
      return gradeCase(request);
    default:
      return useTool(request);
  }
}

onmessage = ({ data }: MessageEvent<Request>) => postMessage(answer(data));
