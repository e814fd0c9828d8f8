import { NextResponse } from 'next/server';

// For a request that passes through here, Next.js reads the body and hands the route a copy.
export const config = { matcher: [{ source: '/api/:path*', has: [{ type: 'header', key: 'x-proxied' }] }] };

export const proxy = (): Response => NextResponse.next({ headers: { 'x-proxied': 'yes' } });
