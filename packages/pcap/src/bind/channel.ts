import type { Quota } from '@pctkit/core/audit';
import type { Peer } from '@pctkit/core/guard';
import type { Bind } from '../claims/bind.ts';
import { exporterValue } from '../presentation/channel.ts';
import type { ChannelBinding } from '../presentation/read.ts';
import { refusal } from '../refusal/codes.ts';
import { checkDpop, type DpopExpectation } from './dpop.ts';

function checkExporter(value: string, peer: () => Peer): void {
  let actual: string | undefined;
  try {
    const { exportKeyingMaterial } = peer();
    actual = exportKeyingMaterial && exporterValue(exportKeyingMaterial);
  } catch {
    // The connection has closed, and its keys are gone.
  }
  if (actual === undefined) {
    throw refusal(
      'bind_unenforceable',
      'tls_exporter:v1 needs a TLS 1.3 connection that ends in this Node process. Connect so, or use dpop:v1.',
    );
  }
  if (actual !== value) {
    throw refusal(
      'channel_binding_mismatch',
      'The presentation is bound to another TLS connection. Make one for the connection that carries it.',
    );
  }
}

/** A binding that the holder offers is checked even where no grant asks for one. Gives a proof's use-once mark. */
export async function checkChannel(
  required: Bind['channel'],
  offered: ChannelBinding | undefined,
  connection: Omit<DpopExpectation, 'thumbprint'>,
): Promise<Quota | undefined> {
  if (required !== undefined && offered?.profile !== required) {
    throw refusal(
      'channel_binding_mismatch',
      `The grant requires the channel ${required}. Give the presentation a channelBinding of that profile.`,
    );
  }
  if (!offered) return undefined;
  if (offered.profile === 'dpop:v1') return checkDpop({ ...connection, thumbprint: offered.value });
  if (offered.profile !== 'tls_exporter:v1')
    throw refusal('bind_unenforceable', 'The channel profile is unknown. Use tls_exporter:v1 or dpop:v1.');
  checkExporter(offered.value, () => connection.request.peer());
  return undefined;
}
