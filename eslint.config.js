import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import typescript from 'typescript-eslint'

const rooms = ['model', 'solver', 'formats', 'api', 'cli', 'ipc', 'main', 'preload', 'renderer']
const NODE = { regex: '^node:', message: 'This code also runs in the sandboxed renderer, without Node.js.' }
const ELECTRON = { regex: '^(electron|better-sqlite3)$', message: 'This code runs without the desktop app.' }

/** A room may import itself and the rooms that it names, and nothing else of ours. */
function border(room, allowed, ...others) {
  const closed = rooms.filter((other) => other !== room && !allowed.includes(other))
  const ours = {
    regex: `^(\\.\\./)+(${closed.join('|')})(/|$)`,
    message: `src/${room} may import only: ${allowed.join(', ') || 'itself'}.`,
  }
  return {
    files: [`src/${room}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [ours, ...others] }] },
  }
}

export default typescript.config(
  { ignores: ['out/', 'dist/', 'test-results/'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['test/**', 'bench/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  border('model', [], NODE, ELECTRON),
  border('solver', ['model'], ELECTRON),
  border('formats', ['model'], NODE, ELECTRON),
  border('api', ['model', 'solver', 'formats'], ELECTRON),
  border('cli', ['api'], ELECTRON),
  border('ipc', ['model', 'formats'], NODE, ELECTRON),
  border('main', ['model', 'solver', 'formats', 'api', 'ipc']),
  border('preload', ['ipc'], NODE),
  border('renderer', ['model', 'formats', 'ipc'], NODE, ELECTRON),
)
