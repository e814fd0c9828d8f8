import { sha256Hex } from '@pctkit/core/guard';

export const hashOf = (text: string): string => `sha256:${sha256Hex(text)}`;
