export interface Parcel {
  token: string;
  body: string;
}

export interface Urls {
  sourceUrl: string;
  processorUrl: string;
  gatewayUrl: string;
}

export interface Client {
  /** Fetches a patient's record and its token from the source. */
  collect(patient?: number): Promise<Parcel>;
  /** Sends them to the processor, for one of the gateway's models. */
  deliver(parcel: Parcel, model: string): Promise<Response>;
  /** Has the processor make one summary of several records. */
  combine(parcels: Parcel[]): Promise<Parcel>;
  /** Takes such a summary to one of the gateway's models. */
  submit(summary: Parcel, model: string): Promise<Response>;
}

const JSON_TYPE = { 'Content-Type': 'application/json' };

const post = (url: string, { token, body }: Parcel): Promise<Response> =>
  fetch(url, { method: 'POST', headers: { ...JSON_TYPE, 'PCT-Token': token }, body });

async function parcelOf(response: Response): Promise<Parcel> {
  const [token, body] = [response.headers.get('PCT-Token'), await response.text()];
  if (token === null) throw new Error(`${response.url} answered ${response.status}: ${body}`);
  return { token, body };
}

export const createClient = ({ sourceUrl, processorUrl, gatewayUrl }: Urls): Client => ({
  collect: (patient = 1) => fetch(`${sourceUrl}/visits/${patient}`).then(parcelOf),
  deliver: (parcel, model) => post(`${processorUrl}/analyse/${model}`, parcel),
  combine(parcels) {
    const body = JSON.stringify(parcels.map(({ token, body }) => ({ data: JSON.parse(body), pct: token })));
    return fetch(`${processorUrl}/cohorts`, { method: 'POST', headers: JSON_TYPE, body }).then(parcelOf);
  },
  submit: (summary, model) => post(`${gatewayUrl}/models/${model}`, summary),
});
