/**
 * A JSON `Content-Type` without the `;` that it ends in, or nothing if it is not one such. RFC 9110 allows that
 * spelling, but some parsers skip the body for it, so they are shown the plain one.
 */
export const mendedJsonType = (contentType: string | null | undefined): string | undefined =>
  contentType?.endsWith(';') && /^[^;]*json/i.test(contentType) ? contentType.slice(0, -1) : undefined;
