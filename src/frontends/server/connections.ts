import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** The open connections, each with the requests that it has yet to have answered. */
export class Connections {
  private readonly open = new Map<Socket, Set<() => void>>();
  private readonly ends = new WeakMap<IncomingMessage, Promise<void>>();
  private isClosing = false;

  readonly add = (socket: Socket): Set<() => void> => {
    const requests = this.open.get(socket) ?? new Set();
    if (this.open.has(socket)) return requests;
    this.open.set(socket, requests);
    socket.once('close', () => {
      this.open.delete(socket);
      // A request that stands behind another on its connection hears nothing of this itself.
      for (const end of requests) end();
    });
    return requests;
  };

  /** As soon as a request has come. */
  follow(request: IncomingMessage, response: ServerResponse): void {
    const { socket } = request;
    if (socket.destroyed) return;
    const requests = this.add(socket);
    const ended = new Promise<void>((settle) => {
      const end = () => {
        requests.delete(end);
        if (this.isClosing && requests.size === 0) socket.destroySoon();
        settle();
      };
      requests.add(end);
      response.once('close', end);
    });
    this.ends.set(request, ended);
  }

  /** When it has been answered, or its client has left. */
  async endOf(request: IncomingMessage): Promise<void> {
    await this.ends.get(request);
  }

  /** Ends those without a request now, and the others when they have been answered. */
  closeIdle(): void {
    this.isClosing = true;
    for (const [socket, requests] of this.open) if (requests.size === 0) socket.destroy();
  }

  closeAll(spared: readonly Socket[] = []): void {
    for (const socket of this.open.keys()) if (!spared.includes(socket)) socket.destroy();
  }
}
