export { createTestKit, type TestClock, type TestKit, type TestKitOptions } from '../pct/testing/kit.ts';
