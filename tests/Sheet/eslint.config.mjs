import js from '@eslint/js';

// The type checker knows the browser's names, and finds the undefined ones.
export default [js.configs.recommended, { rules: { 'no-undef': 'off' } }];
