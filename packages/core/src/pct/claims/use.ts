import type { Action, Purpose } from './vocabulary.ts';

/** What is about to be done with the data. The server states this, never the caller. */
export interface Use {
  action: Action;
  purpose: Purpose;
  /** Where the verifier runs. */
  region: string;
  /** The country that the data is going to. */
  destination?: string | undefined;
  /** The id of the AI model that will be called. */
  model?: string | undefined;
}
