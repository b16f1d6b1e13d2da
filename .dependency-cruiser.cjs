// Imports point one way. Each layer may use only those listed for it.
const layers = {
  sys: [],
  syntax: ['sys'],
  state: ['syntax', 'sys'],
  pattern: ['state', 'syntax', 'sys'],
  arith: ['state', 'syntax', 'sys'],
  invocation: ['state', 'syntax', 'sys'],
  expand: ['pattern', 'arith', 'state', 'syntax', 'sys'],
  exec: ['expand', 'pattern', 'arith', 'state', 'syntax', 'sys'],
};

module.exports = {
  forbidden: [
    ...Object.entries(layers).map(([layer, below]) => ({
      name: `${layer}-imports-downwards`,
      severity: 'error',
      from: { path: `^core/${layer}/` },
      to: { path: '^core/', pathNot: `^core/(${[layer, ...below].join('|')})/` },
    })),
    {
      name: 'core-imports-no-module',
      severity: 'error',
      from: { path: '^core/' },
      to: { path: '^modules/' },
    },
    {
      name: 'modules-import-no-core-file',
      comment: 'A module reaches the shell through tzsh/module.',
      severity: 'error',
      from: { path: '^modules/' },
      to: { path: '^core/', dependencyTypes: ['local'] },
    },
    {
      name: 'modules-import-no-file-of-another',
      comment: 'A module imports one that it declares by name, as in tzsh/zsh/zle.',
      severity: 'error',
      from: { path: '^modules/([^/]+)/' },
      to: { path: '^modules/', pathNot: '^modules/$1/', dependencyTypes: ['local'] },
    },
    {
      name: 'the-shell-is-synchronous',
      severity: 'error',
      from: { path: '^(core|modules)/', pathNot: '^core/testing/' },
      to: { dependencyTypes: ['core'], path: '^(node:)?(child_process|worker_threads|timers|fs/promises)' },
    },
  ],
  options: { parser: 'swc', doNotFollow: { path: 'node_modules' }, exclude: { path: '(^|/)dist/' } },
};
