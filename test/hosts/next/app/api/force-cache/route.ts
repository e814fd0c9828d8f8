export const fetchCache = 'force-cache';
export { GET, POST } from '../../../remote-keys.ts';
