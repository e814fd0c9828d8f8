import { Body, Controller, Module, Post, Req } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, RouteConfig } from '@nestjs/platform-fastify';
import { type Hook, requirePct } from '@pctkit/fastify';
import type { FastifyRequest } from 'fastify';
import { issuer, verifier } from './lab.ts';

const analytics = requirePct({ verifier, issuer, action: 'process', purpose: 'clinical_analytics' });

@Controller('summary')
class SummaryController {
  @Post()
  @RouteConfig({ guard: analytics })
  summarise(@Req() { pct }: FastifyRequest, @Body() record: { visit: number }) {
    pct.derive({ transformation: 'aggregation' });
    return { visit: record.visit };
  }
}

@Module({ controllers: [SummaryController] })
class LabModule {}

// Nest has no decorator for a route's hooks, so this takes the guard from its config.
const adapter = new FastifyAdapter();
adapter.getInstance().addHook('onRoute', (route) => {
  const { guard } = (route.config ?? {}) as { guard?: Hook };
  if (guard) route.preParsing = [route.preParsing ?? [], guard].flat();
});

export const app = await NestFactory.create(LabModule, adapter);
