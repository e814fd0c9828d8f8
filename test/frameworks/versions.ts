import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify5Floor from 'fastify5-floor';
import { Hono as Hono5 } from 'hono';
import { Hono as Hono4 } from 'hono4';
import Koa3 from 'koa';
import Koa2 from 'koa2';

export const EXPRESS = [
  ['Express 5', express5],
  ['Express 4', express4],
];

export const FASTIFY = [
  ['Fastify 5', fastify5],
  ['Fastify 5.0', fastify5Floor],
];

/** A Fastify app as a Node listener. */
export function listenerOf(app) {
  const ready = app.ready();
  return (req, res) => void ready.then(() => app.routing(req, res));
}

export const KOA = [
  ['Koa 3', Koa3],
  ['Koa 2', Koa2],
];

/** The last of each is the name to import that version's own middleware from. */
export const HONO = [
  ['Hono 5', Hono5, 'hono'],
  ['Hono 4', Hono4, 'hono4'],
];
