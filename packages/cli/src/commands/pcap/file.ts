import { jsonIn, readText } from '../../files/read.ts';

/** A file that holds a sigchain as JSON, or else a presentation, perhaps with its header's name or wrapped. */
export async function readPcapFile(path: string): Promise<{ sigchain: unknown } | { presentation: string }> {
  const text = await readText(path, 'bulk');
  // No presentation has a bracket, so JSON with something before it is still reported as JSON.
  if (/[[{]/.test(text)) return { sigchain: jsonIn(text, path) };
  return { presentation: text.replace(/^\s*PCAP-Presentation:/i, '').replace(/\s/g, '') };
}
