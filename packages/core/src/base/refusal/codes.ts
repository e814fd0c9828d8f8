const STATUS = {
  body_invalid: 400,
  token_missing: 401,
  token_malformed: 401,
  issuer_untrusted: 401,
  key_unknown: 401,
  key_revoked: 401,
  signature_invalid: 401,
  version_unsupported: 401,
  claims_invalid: 401,
  token_not_yet_valid: 401,
  token_expired: 401,
  token_deprecated: 401,
  token_withdrawn: 401,
  token_replayed: 401,
  data_integrity_failure: 403,
  purpose_not_allowed: 403,
  region_not_allowed: 403,
  consent_missing: 403,
  category_not_allowed: 403,
  transfer_not_allowed: 403,
  retention_exceeded: 403,
  ai_use_not_allowed: 403,
  extension_failed: 403,
  review_required: 403,
  destination_unknown: 403,
  nothing_held: 403,
  redirect_refused: 403,
  body_timeout: 408,
  body_too_large: 413,
  body_unsupported: 415,
  body_unavailable: 500,
  response_not_bound: 500,
  keys_unavailable: 503,
  consent_unavailable: 503,
  store_unavailable: 503,
  server_busy: 503,
} as const;

export type PctCode = keyof typeof STATUS;

/** The HTTP status of a code. Another scheme's own codes are 403 unless it says otherwise. */
export const statusOf = (code: string): number =>
  Object.hasOwn(STATUS, code) ? STATUS[code as PctCode] : 403;
