import { Hono } from 'hono';
import { fetchDriver } from '../drivers/fetch.ts';
import { honoDriver } from '../drivers/hono.ts';
import { trpcFetchDriver } from '../drivers/trpc.ts';

/** The drivers that every runtime has. */
export const fetchDrivers = { fetch: fetchDriver, hono5: honoDriver(Hono), 'trpc-fetch': trpcFetchDriver };
