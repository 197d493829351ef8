export default {
  spec_dir: 'spec',
  spec_files: ['**/*.spec.js'],
  helpers: ['support/patience.js'],
  env: { failSpecWithNoExpectations: true, forbidDuplicateNames: true, random: false },
};
