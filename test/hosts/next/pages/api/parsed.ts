// The same route, without its `config`.
export { default } from './pages-summary.ts';
