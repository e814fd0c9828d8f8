export interface OptionPlace {
  /** The option at fault, such as `transform.secret`. */
  path?: string | undefined;
  /** What a message calls it, if not its path in quotes. */
  label?: string | undefined;
  /** The entry whose option it is, such as `issuers["https://clinic.example"]`. */
  entry?: string | undefined;
}

/** A wrong argument. It keeps the parts of its message, for a program that knows the options by other names. */
export class OptionError extends TypeError {
  /** The function that was called. */
  readonly caller: string;
  readonly path: string | undefined;
  /** What is wrong and what to do. It continues a sentence that starts with the option, if there is one. */
  readonly advice: string;
  /** The option and the advice. */
  readonly fault: string;

  constructor(
    caller: string,
    advice: string,
    { path, label = path && `"${path}"`, entry }: OptionPlace = {},
  ) {
    const fault = label ? `${label} ${advice}` : advice;
    super(`${caller}: ${entry ? `${entry}: ` : ''}${fault}`);
    this.caller = caller;
    this.path = path;
    this.advice = advice;
    this.fault = fault;
  }
}
