import type { GuardRequest } from '../contract.ts';

/** A framework may end a stream in the usual way after its handler has failed. Its adapter knows the signs. */
export interface StreamWitness {
  /** Shown a fetch-style response, before its body is read. */
  meet?(response: Response): void;
  /** Shown each chunk, as it was written. */
  see?(chunk: Uint8Array): void;
  /** Asked once the stream has ended. Only a whole one gets its token. */
  isWhole(): boolean | Promise<boolean>;
}

/** `cut` says that the handler has failed. It is for a Node response, which nothing else might then end. */
type Summon = (cut: () => void) => StreamWitness | undefined;

const WITNESS = 'pctkit.witness';

/** For an adapter. `summon` is called only if a handler asks for a token on a stream, and at most once. */
export function witnessStreams(request: GuardRequest, summon: Summon): void {
  request.shared.set(WITNESS, summon);
}

export const summonWitness = (request: GuardRequest, cut: () => void = () => {}): StreamWitness | undefined =>
  (request.shared.get(WITNESS) as Summon | undefined)?.(cut);
