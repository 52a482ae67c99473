import browserTests from '../browser/playwright.config.js';

// The *.test.js files here are for Node's runner.
export default { ...browserTests, testMatch: '*.spec.js' };
