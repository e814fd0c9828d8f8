import { NO_BYTES } from '../../base/bytes/view.ts';
import type { Peer } from '../contract.ts';

/** The parts of a Node socket that say who the peer is. Hono on Node reaches one too, so this imports nothing. */
export interface SocketLike {
  remoteAddress?: string | undefined;
  getProtocol?(): string | null;
  exportKeyingMaterial?(length: number, label: string, context: never): Uint8Array;
}

export function socketPeer(socket: SocketLike | null | undefined): Peer {
  const peer: Peer = { address: socket?.remoteAddress };
  const exporter = socket?.getProtocol?.() === 'TLSv1.3' ? socket.exportKeyingMaterial : undefined;
  if (exporter)
    peer.exportKeyingMaterial = (length, label) => exporter.call(socket, length, label, NO_BYTES as never);
  return peer;
}
