export const ACTIONS = ['process', 'transfer', 'ai_call', 'store', 'delete', 'disclose'] as const;
export type Action = (typeof ACTIONS)[number];

export const DATA_CATEGORIES = [
  'personal',
  'sensitive',
  'special_category',
  'health',
  'financial',
  'biometric',
  'genetic',
  'criminal',
  'communications',
  'children',
  'pseudonymised',
  'anonymised',
] as const;
export type DataCategory = (typeof DATA_CATEGORIES)[number];

export const RISK_TIERS = ['minimal', 'limited', 'high', 'unacceptable'] as const;

/** The specification's vocabulary, or any other string or URI. Purposes are compared exactly. */
export type Purpose =
  | 'clinical_analytics'
  | 'treatment_support'
  | `clinical_trial_protocol_${string}`
  | 'research_public_interest'
  | 'fraud_prevention'
  | 'compliance_reporting'
  | 'service_delivery'
  | 'marketing_targeted'
  | 'marketing_general'
  | 'model_training'
  | 'model_inference'
  | 'data_portability'
  | 'legal_proceedings'
  | 'audit_internal'
  | 'audit_external'
  | 'archiving_public_interest'
  | (string & {});
