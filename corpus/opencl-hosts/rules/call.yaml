id: measure/call
level: note
summary: Call that may set a kernel argument, and whether it is tied to a parameter
languages: [c, c++]
query: '%kernel-argument'
let:
  argument: finding.kernelArgument
where:
  - '!known(argument) || argument != null'
atUse: true
message: "{known(argument.kernel.parameters[argument.index].kind) ? 'tied' : 'untied'}"
