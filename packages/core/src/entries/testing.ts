export { createTestKit, type TestClock, type TestKit, type TestKitOptions } from './kit.ts';
