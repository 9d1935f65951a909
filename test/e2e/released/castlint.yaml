version: 1
targets: [x86_64-windows]
std: [c11]
profile: recommended
includePaths: [src]
systemIncludePaths: []
defines: [STEP=12]
undefines: [NDEBUG]
forcedIncludes: [src/types.h]
strictAliasing: true
exclude: [skipped.c]
ruleFolders: [team]
failOn: error
baseline: baseline.txt
reportUnusedSuppressions: true
compileCommands: false
rules:
  alias: 'off'
  team/wide-shift: { level: error, options: { limit: 11 } }
customTargets:
  our-dsp:
    extends: msp430
    charIsSigned: false
    scalars: { pointer: { size: 4, align: 2 } }
    macros: { __OUR_DSP__: 1 }
overrides:
  - paths: [firmware/]
    targets: [our-dsp]
    rules: { cast: warning }
