import { exporterValue } from './channel.ts';
import type { ChannelBinding } from './read.ts';

/** The parts of Node's `TLSSocket` that a binding needs. */
export interface TlsConnection {
  getProtocol(): string | null;
  /** Node's types want a `Buffer` as the context. `never` fits them without naming it. */
  exportKeyingMaterial(length: number, label: string, context: never): Uint8Array;
}

/**
 * Binds a presentation to a TLS 1.3 connection, as `tls_exporter:v1`. Send the request on that connection.
 *
 * @example
 * await once(socket, 'secureConnect');
 * const presentation = await present({ ...terms, channelBinding: tlsBinding(socket) });
 */
export function tlsBinding(socket: TlsConnection): ChannelBinding {
  if (socket?.getProtocol?.() !== 'TLSv1.3')
    throw new TypeError('tlsBinding: pass a TLS 1.3 socket, once it has emitted "secureConnect".');
  const value = exporterValue((length, label) =>
    socket.exportKeyingMaterial(length, label, new Uint8Array() as never),
  );
  return { profile: 'tls_exporter:v1', value };
}
