import { type Finding, fail, findingOf, pass } from '../checks/check.ts';

/** Data after `data_binding_check`. */
export interface CheckedData<Data = unknown> {
  finding: Finding;
  /** Present if the binding held. */
  bound?: Data | undefined;
}

export const BOUND: CheckedData<never> = { finding: pass('The data matches data_hash.') };

export const NO_DATA: CheckedData<never> = {
  finding: fail(
    'data_integrity_failure',
    'No data came with the token, and binding is never skipped. Supply the data.',
  ),
};

/** The outcome of reading data and binding it to a token, which fails by rejecting with a `PctError`. */
export const checkData = <Data>(binding: Promise<Data>): Promise<CheckedData<Data>> =>
  binding.then(
    (bound) => ({ finding: BOUND.finding, bound }),
    (error: unknown) => ({ finding: findingOf(error) }),
  );
