export const fetchCache = 'default-cache';
export { GET, POST } from '../../../remote-keys.ts';
