import type { IncomingMessage } from 'node:http';
import { IN_MEMORY_BYTES } from './held-bytes.ts';
import type { Task } from './task.ts';
import type { Workload } from './workload.ts';

export type Reception = 'received' | 'too-large' | 'no-room' | 'cancelled';

/** Takes a request's body into its task as it comes. One that says that it will not fit is not read at all. */
export function receive(request: IncomingMessage, task: Task, limit: number, workload: Workload): Promise<Reception> {
  const { upload, signal } = task;
  const obstacleTo = (more: number): Reception | undefined => {
    const size = upload.size + more;
    if (signal.aborted) return 'cancelled';
    if (size > limit) return 'too-large';
    return size > IN_MEMORY_BYTES && workload.spooledBytes + more > workload.limits.spoolBytes ? 'no-room' : undefined;
  };
  return new Promise((settle, failed) => {
    const early = obstacleTo(Number(request.headers['content-length'] ?? 0));
    if (early) return settle(early);
    // What still comes after this is read and dropped, so that the client gets to see the answer.
    const end = (reception: Reception) => {
      request.off('data', take);
      settle(reception);
    };
    const take = (chunk: Buffer) => {
      const obstacle = obstacleTo(chunk.length);
      try {
        if (obstacle) end(obstacle);
        else upload.put(chunk);
      } catch (error) {
        request.off('data', take);
        failed(error);
      }
    };
    request.on('data', take).once('end', () => end('received'));
    signal.addEventListener('abort', () => end('cancelled'));
  });
}
