- id: castlint
  name: castlint
  description: Says which line of C, C++, OpenCL or CUDA breaks on which target
  entry: castlint check --hook
  language: node
  # pre-commit has no file type for OpenCL, so files go by their extension.
  files: '(?i)\.(c|cc|cp|cpp|cxx|c\+\+|ino|h|hh|hpp|hxx|h\+\+|inl|ipp|tpp|tcc|txx|cl|clh|cu|cuh)$'
  # One process reads each header once.
  require_serial: true
