// The tests in test/builds have a configuration of their own, because they take minutes and need the npm registry.
export default { files: ['test/**/*.test.js', '!test/builds/**'], timeout: '5m', workerThreads: false };
