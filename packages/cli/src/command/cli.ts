import type { Readable } from 'node:stream';
import type { Clock } from '@pctkit/core';
import type { Output } from '../terminal/output.ts';
import { safeJson, safeLine } from '../terminal/safe.ts';
import { EXIT, messageOf, UsageError } from './failure.ts';

/** What a command may know of the process. */
export interface Host {
  stdin: Readable;
  stdout: Output;
  stderr: Output;
  env: Record<string, string | undefined>;
  clock: Clock;
  signals: { on(signal: string, listener: () => void): unknown };
}

export interface Report {
  /** For `--json`. */
  json: unknown;
  /** For people. Each is made safe for a terminal, so it may hold text from a token. */
  lines: readonly string[];
  /** BLOCK, or a log that does not verify. */
  refused?: boolean;
}

/** The reader has gone, as `head` does. That ends a command quietly. */
export class ClosedPipe extends Error {}

/** One run of the command: its streams, and its exit status so far. */
export class Cli {
  readonly host: Host;
  readonly wantsJson: boolean;
  exitCode: number = EXIT.ok;

  constructor(host: Host, wantsJson: boolean) {
    this.host = host;
    this.wantsJson = wantsJson;
    // A failed write reaches its callback too, and without a listener it would crash the process.
    for (const stream of [host.stdout, host.stderr]) stream.on('error', () => {});
  }

  /** Writes to standard output as it is, and waits for a slow reader. */
  write(text: string): Promise<void> {
    return new Promise((resolve, reject) => {
      this.host.stdout.write(text, (error) => {
        if (!error) resolve();
        else if ((error as NodeJS.ErrnoException).code === 'EPIPE') reject(new ClosedPipe());
        else reject(new UsageError(`The output could not be written: ${messageOf(error)}`));
      });
    });
  }

  /** A command's result, in the form that was asked for. */
  report({ json, lines, refused }: Report): Promise<void> {
    if (refused) this.exitCode = EXIT.refused;
    return this.write(`${this.wantsJson ? safeJson(json, 2) : lines.map(safeLine).join('\n')}\n`);
  }

  /** A remark on standard error, where it spoils no output that a script reads. */
  note(line: string): void {
    this.host.stderr.write(`${safeLine(line)}\n`);
  }

  fail(message: string, hint?: string): void {
    this.note(`pctkit: ${message}`);
    if (hint) this.note(hint);
    if (this.wantsJson) this.host.stdout.write(`${safeJson({ error: message }, 2)}\n`);
  }
}
