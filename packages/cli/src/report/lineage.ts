import type { AuditRecord } from '@pctkit/core';
import { isOfSignedToken } from '@pctkit/core/internal';
import { textOf } from '../export/fields.ts';
import { counted, figure } from '../terminal/layout.ts';
import { html, type Markup } from './markup.ts';
import { DECISION_OUTCOMES, DECISIONS, type DecisionOutcome, inWords, outcomeOf } from './outcome.ts';

interface Token {
  id: string;
  parents: Set<Token>;
  /** Those made from it alone. A token with several parents starts a tree of its own. */
  children: Token[];
  subject?: string;
  issuer?: string;
  hasRecords?: boolean;
  transformation?: string;
  isDeprecated?: boolean;
  uses: Partial<Record<DecisionOutcome, number>>;
}

/** The tree is for reading. The table has every derivation. */
const MOST_TOKENS = 300;
const MOST_PARENTS = 20;
const DEEPEST = 12;

/** Issuers choose their own ids, so a token is an id together with its issuer. */
function tokensIn(records: readonly AuditRecord[]): Token[] {
  const byId = new Map<string, Map<string | undefined, Token>>();
  const tokenFor = (id: string, issuer: string | undefined): Token => {
    const namesakes = byId.get(id) ?? new Map<string | undefined, Token>();
    const token = namesakes.get(issuer) ?? { id, issuer, parents: new Set(), children: [], uses: {} };
    byId.set(id, namesakes.set(issuer, token));
    return token;
  };
  /** Where a record names no issuer for a token and several have its id, none of them is assumed. */
  const named = (id: unknown, issuer?: unknown): Token => {
    const [only, second] = byId.get(textOf(id))?.values() ?? [];
    return tokenFor(textOf(id), textOf(issuer) || (second ? undefined : only?.issuer));
  };
  const link = (parent: Token, child: Token): void => {
    if (child.parents.size === 0) child.parents.add(parent);
  };
  const signed = records
    .filter((record) => record.pct_id && isOfSignedToken(record))
    .map((record) => ({ record, token: tokenFor(textOf(record.pct_id), textOf(record.issuer)) }));
  for (const { record, token } of signed) {
    const { details, derived_from } = record;
    const outcome = outcomeOf(record);
    if (outcome) token.uses[outcome] = (token.uses[outcome] ?? 0) + 1;
    token.hasRecords = true;
    token.subject ||= textOf(details?.subject_id);
    if (record.record_type === 'derivation') token.transformation ||= textOf(details?.transformation);
    // Only a derivation adds a further parent. A later token that reuses the id does not get to name another.
    if (derived_from && (record.record_type === 'derivation' || token.parents.size === 0))
      token.parents.add(named(derived_from, details?.parent_issuer));
    // Where the route's issuer has no store, a TRANSFORM is all that tells of its token.
    if (record.decision === 'TRANSFORM' && details?.derived_pct_id)
      link(token, named(details.derived_pct_id));
  }
  for (const { record_type, pct_id, issuer } of records) {
    const token = record_type === 'deprecation' && byId.get(textOf(pct_id))?.get(textOf(issuer));
    if (token) token.isDeprecated = true;
  }
  const tokens = [...byId.values()].flatMap((namesakes) => [...namesakes.values()]);
  for (const token of tokens) onlyParentOf(token)?.children.push(token);
  const parents = new Set(tokens.flatMap((token) => [...token.parents]));
  return tokens.filter((token) => token.parents.size > 0 || parents.has(token));
}

function onlyParentOf({ parents }: Token): Token | undefined {
  const [first, second] = parents;
  return second ? undefined : first;
}

const searchButton = (id: string, label = id.slice(0, 8)): Markup =>
  html`<button type="button" class="id" data-search="${id}" title="${id}">${label}</button>`;

function describe(token: Token): Markup {
  const { id, parents, subject, issuer, hasRecords, transformation, isDeprecated, uses } = token;
  const parent = onlyParentOf(token);
  const used = DECISION_OUTCOMES.filter((outcome) => uses[outcome]).map(
    (outcome) => `${figure(uses[outcome] ?? 0)} ${DECISIONS[outcome].toLowerCase()}`,
  );
  const isNewIssuer = issuer && issuer !== parent?.issuer;
  const facts = [subject !== parent?.subject && subject, isNewIssuer && `from ${issuer}`, ...used];
  const about = hasRecords ? facts.filter(Boolean).join(' · ') : 'Its own records are not in this report.';
  const origin = hasRecords ? 'Source' : 'Parent';
  return html`<b>${inWords(transformation) || (parents.size > 0 ? 'Derived' : origin)}</b>
${searchButton(id)}
${isDeprecated === true && html`<span class="tag">Deprecated</span>`}
<span class="quiet">${about}</span>`;
}

function parentList({ id, parents }: Token): Markup {
  const listed = [...parents].slice(0, MOST_PARENTS);
  const rest = parents.size - listed.length;
  return html`<details><summary>Made from ${counted(parents.size, 'token')}</summary><ul>
${listed.map((parent) => html`<li>${describe(parent)}</li>`)}
${rest > 0 && html`<li>${searchButton(id, `Find these and ${figure(rest)} more in the records`)}</li>`}
</ul></details>`;
}

export function lineageSection(records: readonly AuditRecord[]): Markup {
  const tokens = tokensIn(records);
  let shown = 0;
  const branches = (siblings: readonly Token[], depth: number): Markup | false => {
    const items = siblings.map((token) => {
      if (shown >= MOST_TOKENS || depth > DEEPEST) return false;
      shown++;
      return html`<li>${describe(token)}${token.parents.size > 1 && parentList(token)}${branches(token.children, depth + 1)}</li>`;
    });
    return items.some(Boolean) && html`<ul>${items}</ul>`;
  };
  const sources = tokens.filter(({ parents }) => parents.size === 0);
  const combined = tokens.filter(({ parents }) => parents.size > 1);
  // A source that was only ever combined is listed under what it went into.
  const roots = [...combined, ...sources.filter(({ children }) => children.length > 0)];
  // Below a root each token has one parent, so no walk can enter a cycle.
  const trees = branches(roots, 0);
  const extent = `${counted(tokens.length - sources.length, 'token')} for data made from ${counted(sources.length, 'source')}`;
  const rest = roots.length + tokens.filter(onlyParentOf).length - shown;
  return html`<section id="lineage"><h2>Lineage <small>${sources.length > 0 && extent}</small></h2>
<div class="lineage">${tokens.length > 0 ? trees : html`<p class="quiet">No token in this report was derived from another.</p>`}</div>
${rest > 0 && html`<p class="quiet">Not drawn: ${counted(rest, 'more token')}. The records below have every derivation.</p>`}
</section>`;
}
