import js from '@eslint/js';
import typescript from 'typescript-eslint';

/** Imports point one way: a folder may use only those before it. */
const LAYERS = [
  'value',
  'syntax',
  'regexp',
  'runtime',
  'compiler',
  'io',
  'commands',
  'oo',
  'library',
  'bridge',
  'host',
  'api',
  'cli',
];
const MAY_USE_NODE = ['host', 'cli'];

const layering = LAYERS.map((layer, index) => ({
  files: [`src-ts/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), '$'].join('|')})/`, message: 'Imports point one way.' },
          ...(MAY_USE_NODE.includes(layer) ? [] : [{ regex: '^node:', message: 'Go through the Host.' }]),
        ],
      },
    ],
  },
}));

export default typescript.config(
  { ignores: ['dist', 'build', 'prebuilds', '**/generated'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      // The type checker knows the globals of the source, and the tests would fail on an unknown one.
      'no-undef': 'off',
      'no-control-regex': 'off',
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src-ts/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layering,
);
