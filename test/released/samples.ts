import { readFileSync } from 'node:fs';

export const FOLDER = 'v1/release';

const text = (name) => readFileSync(new URL(`../formats/${FOLDER}/${name}`, import.meta.url), 'utf8');

export const sampleJson = (name) => JSON.parse(text(`${name}.json`));
export const sampleFacts = (name) => text(`${name}.txt`).trim().split(/\r?\n/);
