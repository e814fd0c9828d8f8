import { Body, Controller, type MiddlewareConsumer, Module, Post, Req } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { requirePct } from '@pctkit/express';
import { json, type Request } from 'express';
import { issuer, verifier } from './lab.ts';

@Controller('summary')
class SummaryController {
  @Post()
  summarise(@Req() { pct }: Request, @Body() record: { visit: number }) {
    pct.derive({ transformation: 'aggregation' });
    return { visit: record.visit };
  }
}

@Module({ controllers: [SummaryController] })
export class LabModule {
  configure(consumer: MiddlewareConsumer): void {
    const analytics = requirePct({ verifier, issuer, action: 'process', purpose: 'clinical_analytics' });
    consumer.apply(analytics).forRoutes(SummaryController);
    consumer.apply(json()).forRoutes('{*path}');
  }
}

export const app = await NestFactory.create(LabModule, { bodyParser: false });
