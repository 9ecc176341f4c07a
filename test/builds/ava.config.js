export default { files: ['test/builds/*.test.js'], timeout: '20m', workerThreads: false };
