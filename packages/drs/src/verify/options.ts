import type { Clock } from '@pctkit/core';
import {
  type Awaitable,
  aCount,
  aFunction,
  auditOptionsShape,
  DEFAULT_TIMEOUT_MS,
  systemClock,
  withDeadline,
} from '@pctkit/core/internal';
import { createResolver, type DidOptions, type Resolver } from '@pctkit/did';
import { aDid, didOptionsShape } from '@pctkit/did/internal';
import * as z from 'zod/mini';
import { aLabel, aToolServer, type RootType } from '../receipt/schema.ts';
import { type DrsCode, refusal } from '../refusal/codes.ts';
import { type StatusLists, statusListsSchema } from '../revocation/source.ts';

/** What the server itself knows of a call. Each replaces the argument of the same name. */
export interface Facts {
  tool?: string | undefined;
  estimated_cost_usd?: number | undefined;
  resource_uri?: string | undefined;
  data_class?: string | undefined;
  pii_access?: boolean | undefined;
  write_access?: boolean | undefined;
}

/** It is asked before any signature is checked. It answers `true`, or with a list that has the DID. */
export type RootTest<Native> = (
  did: string,
  claimed: { subject: string; rootType: RootType; request: Native },
) => Awaitable<boolean | readonly string[]>;

export interface TrustOptions<Native> {
  /** Who may start a chain. Anyone can make a valid chain, so it means nothing until its root is trusted. */
  roots: readonly string[] | RootTest<Native>;
  /** This server's DID, which every invocation must name. */
  toolServer: string;
  /** The `cmd` that a chain must have. Any by default, and `/mcp/tools/call` for MCP. */
  command?: string;
  /** Lets a receipt or an invocation narrow its parent's `cmd` by whole segments, as `/files` to `/files/read`. */
  subCommands?: boolean;
  /** Arguments are the caller's own word. What this gives wins over them. */
  facts?: (args: Readonly<Record<string, unknown>>, request: Native) => Awaitable<Facts | undefined>;
  /** Each issuer's status list. A receipt with an index is refused unless its issuer has one. */
  statusLists?: StatusLists;
  dids?: DidOptions;
  /** Refuses the four forms in which the reference implementation departs from the field table. */
  strict?: boolean;
  /** In bytes. 65,536 by default. */
  maxBundleSize?: number;
  clock?: Clock;
  timeoutMs?: number;
}

const { clock, timeoutMs } = auditOptionsShape;

const isRoots = (value: unknown): boolean =>
  typeof value === 'function' || z.safeParse(z.array(aDid).check(z.minLength(1)), value).success;

export const trustShape = {
  roots: z.custom(isRoots, 'must be a list of the DIDs that may start a chain, or a function'),
  toolServer: aToolServer,
  command: z.optional(aLabel),
  subCommands: z.optional(z.boolean()),
  facts: z.optional(aFunction),
  statusLists: z.optional(statusListsSchema),
  ...didOptionsShape,
  strict: z.optional(z.boolean()),
  maxBundleSize: z.optional(aCount),
  clock,
  timeoutMs,
};

/** The options with their defaults. */
export interface Trust<Native> extends TrustOptions<Native> {
  strict: boolean;
  maxBundleSize: number;
  clock: Clock;
  timeoutMs: number;
  resolver: Resolver;
}

export function trustOf<Native>(options: TrustOptions<Native>): Trust<Native> {
  const {
    strict = false,
    maxBundleSize = 65_536,
    clock = systemClock,
    timeoutMs = DEFAULT_TIMEOUT_MS,
  } = options;
  const resolver = createResolver({ ...options.dids, clock, timeoutMs });
  return { ...options, strict, maxBundleSize, clock, timeoutMs, resolver };
}

/** Runs a function of the app's. If it fails, nothing is known, and the answer is 503. */
export function askApp<T>(
  option: 'roots' | 'facts',
  timeoutMs: number,
  work: () => Awaitable<T>,
): Promise<T> {
  const code: DrsCode = `${option}_unavailable`;
  return withDeadline(timeoutMs, work).catch((cause: unknown) => {
    throw refusal(code, `The server's "${option}" failed or did not answer in time. Try again later.`, cause);
  });
}
