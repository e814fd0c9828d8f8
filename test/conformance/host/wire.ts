/** JSON between a case and a host, with two additions: bytes, and functions that call back to the case. */

function toBase64(bytes) {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

function fromBase64(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** `urlOf` gives the address at which a function can be called. Without it, functions are left out. */
export const encode = (value, urlOf?) =>
  JSON.stringify({ value }, function (key, converted) {
    const given = this[key];
    if (given instanceof Uint8Array) return { $bytes: toBase64(given) };
    if (typeof given === 'function' && urlOf) return { $function: urlOf(given) };
    return converted;
  });

const callerOf =
  (url) =>
  async (...args) => {
    const response = await fetch(url, { method: 'POST', body: encode(args) });
    const answer = decode(await response.text());
    if (!response.ok) throw new Error(answer);
    return answer;
  };

function revive(_key, value) {
  if (typeof value?.$bytes === 'string') return fromBase64(value.$bytes);
  return typeof value?.$function === 'string' ? callerOf(value.$function) : value;
}

// A reviver makes parsing several times slower, and most messages need none.
export const decode = (text) =>
  JSON.parse(text, /"\$(bytes|function)"/.test(text) ? revive : undefined).value;
